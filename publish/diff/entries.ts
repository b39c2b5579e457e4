// Groups findings with the same rule and cause into the entries of a report.
import { groupBy } from "../../common/collections.js";
import type { Finding } from "./findings.js";
import { rules } from "./rules.js";

export interface Entry extends Pick<
  Finding,
  "rule" | "effect" | "cause" | "otherCauses" | "quality" | "replacement"
> {
  findings: Finding[];
}

/** This many findings with the same replacement, such as `string` → `obj`, get their own entry. */
const fewestForSeparateEntry = 3;

/** The most severe first. */
export function toEntries(findings: Finding[]): Entry[] {
  const kindOf = ({ rule, cause, otherCauses, quality }: Finding): string =>
    [rule, cause, otherCauses, quality].join();
  const entries = [...groupBy(findings, kindOf).values()].flatMap((alike) => {
    const counts = groupBy(alike, ({ replacement }) => String(replacement));
    const shared = ({ replacement }: Finding): Finding["replacement"] =>
      (counts.get(String(replacement))?.length ?? 0) >= fewestForSeparateEntry ? replacement : null;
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

/**
 * A short report shows only the first few, so the main entry point's values and types come first.
 */
function byProminence(left: Finding, right: Finding): number {
  const obscurity = ({ path, changes: [first] }: Finding): number => {
    const { kind, from } = first?.after ?? first?.before ?? {};
    return (
      Number(kind !== "value") + path.split(".").length + 4 * Number(path.includes(":") || !!from)
    );
  };
  return obscurity(left) - obscurity(right);
}
