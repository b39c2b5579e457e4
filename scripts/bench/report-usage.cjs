// Preloaded into each measured Node process, on both sides of a comparison.
const { subscribe } = require("node:diagnostics_channel");
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const process = require("node:process");
const { isMainThread } = require("node:worker_threads");

const requests = [];
let threads = 0;

// On Linux, `maxRSS` starts from that of the parent process.
function peakKilobytes() {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

function report() {
  const { user, system } = process.cpuUsage();
  const loaded = Object.keys(require.cache).filter((path) => path.endsWith("typescript.js"));
  const usage = {
    cpuSeconds: (user + system) / 1e6,
    megabytes: peakKilobytes() / 1024,
    typeScriptLoads: loaded.length + threads,
    requests,
  };
  writeFileSync(`${process.env.BENCH_USAGE_FOLDER}/${process.pid}.json`, JSON.stringify(usage));
}

if (isMainThread) {
  subscribe("http.client.response.finish", ({ request }) => requests.push(request.path));
  process.on("worker", () => threads++);
  // After the program's own listeners, so that their work counts.
  const emit = process.emit.bind(process);
  process.emit = (event, ...rest) => {
    const result = emit(event, ...rest);
    if (event === "exit") report();
    return result;
  };
}
