// The words for an entry: what happened, how often and why.
import type { Cause } from "../diff/causes.js";
import type { Entry } from "../diff/entries.js";
import type { Finding } from "../diff/findings.js";
import { type Effect, rules } from "../diff/rules.js";
import type { Style } from "./style.js";

const causeWords: Record<Cause, string> = {
  package: "the package changed",
  dependency: "a dependency changed",
  platform: "the platform changed",
  manifest: "the manifest changed",
  converter: "the converter maps it differently",
};

const effectWords: Record<Effect, string> = {
  breaking: "Breaking.",
  unusual: "Only unusual code breaks.",
  runtime: "Calls compile, to other JavaScript.",
  additive: "Not breaking.",
  documentation: "Not breaking.",
};

export function entryTitle(
  { rule, replacement, findings }: Entry,
  { strong, code }: Style,
): string {
  const shared = replacement ? `, ${replacement.map((text) => code(text)).join(" → ")}` : "";
  return `${strong(rules[rule].title)} (${findings.length})${shared}`;
}

/** Also states the effect or the quality, if the title of the entry's section does not. */
export function entryHeadline(entry: Entry, style: Style): string {
  const { rule, effect, quality, cause, otherCauses } = entry;
  const causes = [cause, ...otherCauses].map((each) => causeWords[each]).join(", or ");
  return [
    `${entryTitle(entry, style)}: ${causes}.`,
    quality === "regression" && effectWords[effect],
    quality === "improvement" && effect === "breaking" && "An improvement.",
    rules[rule].consequence,
  ]
    .filter(Boolean)
    .join(" ");
}

export function pathList(findings: Finding[], most: number, { code }: Style): string {
  const names = findings.slice(0, most).map(({ path }) => code(path));
  return [...names, ...(findings.length > most ? ["…"] : [])].join(", ");
}
