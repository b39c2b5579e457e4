import { totalSeconds, type Build } from "../../pipeline/build/build.js";
import { indent, printable } from "../../pipeline/format/text.js";
import type { Progress } from "../../pipeline/progress.js";
import type { Screen, Status } from "./terminal.js";

export interface ProgressDisplay extends Progress {
  close: () => void;
}

const warningsShown = 3;

/** One line for each finished binding, and on a terminal also what is being worked on. */
export async function createProgress(stream: NodeJS.WriteStream): Promise<ProgressDisplay> {
  const status: Status = { done: 0, total: 0, working: new Map() };
  const live = stream.isTTY && process.env.TERM !== "dumb" && !process.env.CI;
  const screen: Screen = live
    ? (await import("./terminal.js")).openTerminal(stream, status)
    : { print: (text) => stream.write(`${text}\n`), close: () => undefined };

  return {
    note: screen.print,
    close: screen.close,
    expect(bindings) {
      status.total += bindings;
    },
    working(name, stage) {
      if (stage) status.working.set(name, stage);
      else status.working.delete(name);
    },
    finished(build) {
      status.done += 1;
      screen.print(printable(describe(build)));
    },
  };
}

/** Shows progress on standard error while `work` lasts. */
export async function withProgress<T>(work: (progress: Progress) => Promise<T>): Promise<T> {
  const progress = await createProgress(process.stderr);
  return work(progress).finally(progress.close);
}

function describe(build: Build): string {
  const { label, error, verdict, warnings } = build;
  if (build.skipped) return `skipped   ${label}`;
  const outcome = error !== undefined ? "failed" : verdict ? "compiled" : "converted";
  const lines = warnings.slice(0, warningsShown).map((warning) => `warning: ${warning}`);
  if (warnings.length > warningsShown) lines.push(`and ${warnings.length - warningsShown} more`);
  const headline = `${outcome.padEnd(9)} ${label} (${totalSeconds(build).toFixed(1)} s)`;
  return [headline, ...lines.map((line) => indent(line))].join("\n");
}
