import type { ChangeCounts } from "../model/plan.js";
import { counted } from "./plain-text.js";
import { declaredMappings } from "./declared-mappings.js";
import { markdown } from "./markdown.js";
import { lossCount } from "./overview.js";
import type { Style } from "./style.js";
import type { ReportedBinding, Update } from "./reported-binding.js";

/** The most severe first. */
const verdicts = [
  "Breaking regression",
  "Regression",
  "Breaking",
  "New",
  "Additive",
  "Compatible",
] as const;

export type Verdict = (typeof verdicts)[number];

export function verdictOf({ update }: Pick<Titled, "update">): Verdict {
  if (!update) return "New";
  const { bump, regressions } = update.counts;
  if (regressions > 0) return bump === "major" ? "Breaking regression" : "Regression";
  return bump === "major" ? "Breaking" : bump === "minor" ? "Additive" : "Compatible";
}

/** One line: the verdict, the versions and the counts. */
export function verdict(reported: ReportedBinding, { code, strong }: Style = markdown): string {
  const { id, npm, update, version } = reported;
  const own = version === undefined ? "" : ` ${versionChange(update?.previous.version, version)}`;
  const source = `${code(npm.name)} ${versionChange(update?.previous.npm.version, npm.version)}`;
  return `${strong(`${verdictOf(reported)}:`)} ${id}${own}, for ${source}. ${counts(reported)}.`;
}

export function groupVerdict(bindings: ReportedBinding[]): string {
  const present = verdicts.flatMap((label) => {
    const count = bindings.filter((reported) => verdictOf(reported) === label).length;
    return count > 0 ? [{ label, count }] : [];
  });
  const tally = present.map(({ label, count }) => `${count} ${label.toLowerCase()}`).join(", ");
  return `**${present[0]?.label ?? ""}:** ${bindings.length} bindings that land together (${tally}).`;
}

export function mostSevereFirst(bindings: ReportedBinding[]): ReportedBinding[] {
  return verdicts.flatMap((label) => bindings.filter((reported) => verdictOf(reported) === label));
}

/** What is known of a change without reading its files. */
export interface Titled extends Pick<ReportedBinding, "id" | "version" | "npm"> {
  update?: { counts: ChangeCounts; previous: Pick<Update["previous"], "npm"> };
}

/**
 * The subject of the commit and the title of the pull request. It leaves out the npm name, because
 * GitHub takes `@scope` in a commit message for a mention.
 */
export function title(group: [Titled, ...Titled[]]): string {
  const [{ id, version = "", npm, update }, ...others] = group;
  const lead = update ? `Update ${id} to ${version}` : `Add ${id} ${version}`;
  const source = `npm ${versionChange(update?.previous.npm.version, npm.version)}`;
  const more = others.length > 0 ? `, with ${counted(others.length, "other binding")}` : "";
  const worst = verdicts.find((label) => group.some((each) => verdictOf(each) === label));
  const isNew = group.every((each) => !each.update);
  return `${lead} for ${source}${more}${isNew ? "" : ` (${worst?.toLowerCase() ?? ""})`}`;
}

export function versionChange(before: string | undefined, after: string): string {
  return before === undefined || before === after ? after : `${before} → ${after}`;
}

export function counts({ binding, update }: ReportedBinding): string {
  if (update) {
    const { regressions, breaking, runtime, additive, documentation, improvements } = update.counts;
    const { unusual = 0 } = update.counts;
    const tally = [
      counted(regressions, "regression"),
      counted(breaking, "breaking change"),
      `${unusual} for unusual code only`,
      counted(runtime, "changed import or call", "changed imports or calls"),
      `${additive} additive`,
      `${documentation} documentation only`,
      counted(improvements, "improvement"),
    ];
    return tally.filter((text) => !text.startsWith("0 ")).join(", ") || "No mapping changed";
  }
  const bound = declaredMappings(binding.mappings).filter(({ fsharp }) => fsharp !== null);
  return [
    ...["value", "type", "member"].map((kind) =>
      counted(bound.filter((mapping) => mapping.kind === kind).length, kind),
    ),
    counted(lossCount(binding.measures), "loss", "losses"),
  ].join(", ");
}
