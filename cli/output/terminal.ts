import { createLogUpdate } from "log-update";
import type { Stage } from "../../pipeline/progress.js";

/** Where progress is printed. */
export interface Screen {
  print: (text: string) => void;
  close: () => void;
}

export interface Status {
  done: number;
  total: number;
  working: Map<string, Stage>;
}

const frames = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const barWidth = 24;
const rowsShown = 6;

/** Printed lines stay. Below them, `status` is drawn again ten times a second. */
export function openTerminal(stream: NodeJS.WriteStream, status: Status): Screen {
  const update = createLogUpdate(stream, { showCursor: true });
  const started = Date.now();

  function draw(): void {
    const { done, total, working } = status;
    const elapsed = Date.now() - started;
    const spinner = frames.charAt(Math.floor(elapsed / 100) % frames.length);
    const rows = Array.from(working, ([name, stage]) => `${spinner} ${stage} ${name}`);
    const filled = Math.round((barWidth * done) / Math.max(total, done, 1));
    const bar = "█".repeat(filled).padEnd(barWidth, "░");
    const footer = `${bar} ${done}/${total}, ${Math.floor(elapsed / 1000)} s`;
    update([...rows.slice(0, rowsShown), footer].join("\n"));
  }

  const timer = setInterval(draw, 100).unref();
  return {
    print(text) {
      update.clear();
      stream.write(`${text}\n`);
      draw();
    },
    close() {
      clearInterval(timer);
      update.clear();
    },
  };
}
