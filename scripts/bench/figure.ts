import { columns, indent } from "../../pipeline/format/text.js";
import type { RunResult } from "../../pipeline/run/run-result.js";
import type { Usage } from "./usage.js";

export interface Figure {
  what: string;
  value: number;
  unit?: "×" | "s" | "MB";
  /** The target. Without one, the figure is only for information. */
  atMost?: number;
  /** The measurements that the value comes from. */
  from?: string;
}

type Time = Pick<Usage, "seconds"> & Partial<Usage>;

export function timeRatio(what: string, ours: Time, theirs: Time, atMost?: number): Figure {
  const cpu =
    ours.cpuSeconds && theirs.cpuSeconds
      ? `; CPU ${against(ours.cpuSeconds, theirs.cpuSeconds, "s")}`
      : "";
  const from = against(ours.seconds, theirs.seconds, "s") + cpu;
  return { what, value: ours.seconds / theirs.seconds, unit: "×", atMost, from };
}

/** A run in which packages fail is often faster, so each time is shown with this count. */
export function failures({ packages }: RunResult): Figure {
  const failed = packages.filter(({ status }) => status === "failed").map(({ name }) => name);
  return { what: "packages that failed", value: failed.length, atMost: 0, from: failed.join(", ") };
}

export function against(ours: number, theirs: number, unit: string): string {
  return `${rounded(ours)} ${unit} against ${rounded(theirs)} ${unit}`;
}

export function isMissed({ value, atMost }: Figure): boolean {
  return atMost !== undefined && !(value <= atMost);
}

export function formatFigures(figures: Figure[]): string {
  const rows = figures.map((figure) => {
    const { what, value, unit = "", atMost, from = "" } = figure;
    const verdict = isMissed(figure) ? "MISSED" : "met";
    const target = atMost === undefined ? ["", ""] : [`at most ${atMost} ${unit}`, verdict];
    return [what, `${rounded(value)} ${unit}`, ...target, from];
  });
  return indent(columns(rows));
}

function rounded(value: number): string {
  return value.toFixed(Number.isInteger(value) || value >= 100 ? 0 : value >= 10 ? 1 : 2);
}
