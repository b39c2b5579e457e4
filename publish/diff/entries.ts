// One cause that touches many declarations is one entry.
import { groupBy } from "../../common/collections.js";
import type { Finding } from "./findings.js";
import { rules } from "./rules.js";

export interface Entry extends Pick<
  Finding,
  "rule" | "effect" | "cause" | "otherCauses" | "quality" | "replacement"
> {
  findings: Finding[];
}

/** From this many findings, a replacement that they share is an entry of its own. */
const fewestForOwnEntry = 3;

/** The gravest first. */
export function toEntries(findings: Finding[]): Entry[] {
  const kindOf = ({ rule, cause, otherCauses, quality }: Finding): string =>
    [rule, cause, otherCauses, quality].join();
  const entries = [...groupBy(findings, kindOf).values()].flatMap((alike) => {
    const counts = groupBy(alike, ({ replacement }) => String(replacement));
    const shared = ({ replacement }: Finding): Finding["replacement"] =>
      (counts.get(String(replacement))?.length ?? 0) >= fewestForOwnEntry ? replacement : null;
    return Array.from(groupBy(alike, (each) => String(shared(each))).values(), (group): Entry => {
      const [{ rule, effect, cause, otherCauses, quality }] = group;
      return {
        rule,
        effect,
        cause,
        otherCauses,
        quality,
        replacement: shared(group[0]),
        findings: group.sort(byProminence),
      };
    });
  });
  return entries.sort(
    (a, b) => rules[a.rule].rank - rules[b.rule].rank || b.findings.length - a.findings.length,
  );
}

/** A short report shows the first few, so the root's values and types lead, then their members. */
function byProminence(left: Finding, right: Finding): number {
  const remoteness = ({ path, changes: [first] }: Finding): number => {
    const { kind, from } = first?.after ?? first?.before ?? {};
    return (
      Number(kind !== "value") + path.split(".").length + 4 * Number(path.includes(":") || !!from)
    );
  };
  return remoteness(left) - remoteness(right);
}
