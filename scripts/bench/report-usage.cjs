// Preloaded into each measured Node process and its workers, on both sides of a comparison.
const { subscribe } = require("node:diagnostics_channel");
const { appendFileSync, existsSync, readFileSync } = require("node:fs");
const process = require("node:process");
const { setInterval } = require("node:timers");
const { isMainThread } = require("node:worker_threads");

const requests = [];
let threads = 0;

// On Linux, `maxRSS` starts from that of the parent process.
function peakKilobytes() {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

function report(more) {
  const { user, system } = process.cpuUsage();
  const sample = {
    pid: process.pid,
    cpuSeconds: (user + system) / 1e6,
    megabytes: process.memoryUsage.rss() / 2 ** 20,
    peakMegabytes: peakKilobytes() / 1024,
    threads,
    ...more,
  };
  appendFileSync(process.env.BENCH_USAGE_FILE, `${JSON.stringify(sample)}\n`);
}

if (isMainThread) {
  subscribe("http.client.response.finish", ({ request }) => requests.push(request.path));
  process.on("worker", () => threads++);
  // A worker's process may be killed, so it cannot wait for its end to report.
  setInterval(report, 100).unref();
  // After the program's own listeners, so that their work counts.
  const emit = process.emit.bind(process);
  process.emit = (event, ...rest) => {
    const result = emit(event, ...rest);
    if (event === "exit") {
      const hasTypeScript = Object.keys(require.cache).some((path) =>
        path.endsWith("typescript.js"),
      );
      report({ requests, hasTypeScript });
    }
    return result;
  };
}
