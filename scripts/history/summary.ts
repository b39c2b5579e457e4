import { columns, printable } from "../../pipeline/format/text.js";
import { oneLine } from "../../publish/report/plain-text.js";
import { formatTargets, percent, type Target } from "../corpus/targets.js";
import type { History, ReplayedUpdate } from "./replay.js";

const mostNeedless = 0.05;

const isRaised = ({ isNpmMajor, bump }: ReplayedUpdate): boolean => !isNpmMajor && bump === "major";
const isNeedless = (update: ReplayedUpdate): boolean =>
  isRaised(update) && update.typeScriptBreak === undefined;

export function summarize(histories: History[]): { text: string; passed: boolean } {
  const all = histories.flatMap(({ updates }) => updates);
  const failures = histories.flatMap((each) => each.failures);
  const share = ({ length }: ReplayedUpdate[]): string =>
    `${length} (${percent(length / Math.max(1, all.length))})`;
  const needless = all.filter(isNeedless);
  const targets: Target[] = [
    { measure: "Updates", target: "", found: String(all.length) },
    { measure: "Releases that gave no binding", target: "", found: String(failures.length) },
    { measure: "npm majors", target: "", found: share(all.filter((each) => each.isNpmMajor)) },
    {
      measure: "Minors and patches that became majors",
      target: "",
      found: share(all.filter(isRaised)),
    },
    {
      measure: "Those with no break for TypeScript",
      target: `under ${mostNeedless * 100}%`,
      found: share(needless),
      met: needless.length < mostNeedless * all.length,
    },
  ];
  const rows = histories.map(({ name, updates }) => [
    name,
    ...[updates, updates.filter(isRaised), updates.filter(isNeedless)].map(({ length }) =>
      String(length),
    ),
  ]);
  const raised = histories.flatMap(({ name, updates }) =>
    updates
      .filter(isRaised)
      .map(({ before, after, breaks, typeScriptBreak = "no break" }) =>
        [
          `${name} ${before} → ${after}`,
          `  F#: ${oneLine(breaks.join(", "), 160)}`,
          `  TypeScript: ${oneLine(typeScriptBreak, 300)}`,
        ].join("\n"),
      ),
  );
  const sections = [
    failures.map((each) => oneLine(each, 200)).join("\n"),
    raised.join("\n"),
    columns([["Package", "Updates", "Became majors", "With no TypeScript break"], ...rows], 1),
    formatTargets(targets),
  ];
  return {
    text: `${printable(sections.filter(Boolean).join("\n\n"))}\n`,
    passed: targets.every(({ met }) => met !== false),
  };
}
