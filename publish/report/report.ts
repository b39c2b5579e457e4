import type { Change } from "../planning/change.js";
import { bindingSection } from "./binding-section.js";
import { blocks, code } from "./markdown.js";
import { gravestFirst, groupVerdict, verdict } from "./verdict.js";

/** Leaves room below the 65,536 characters of a pull request's body. */
export const reportLimit = 60_000;
const listLimits = [25, 10, 3, 0];
const namedDependents = 20;

/**
 * The report for one branch. `unchecked` are the published bindings that reference one of the
 * changed ones and were not compiled against it.
 */
export function printReport(changes: Change[], unchecked: string[]): string {
  const ordered = gravestFirst(changes);
  let report = "";
  // Lists shrink first; only then do the least grave bindings lose their sections.
  for (const limit of listLimits) {
    report = render(ordered, unchecked, ordered.length, limit);
    if (report.length <= reportLimit) return report;
  }
  for (let shown = ordered.length; report.length > reportLimit;) {
    shown = Math.floor(shown * 0.8);
    report = render(ordered, unchecked, shown, 0);
  }
  return report;
}

function render(changes: Change[], unchecked: string[], shown: number, limit: number): string {
  const [only] = changes;
  const warning = unchecked.length > 0 && uncheckedWarning(unchecked);
  if (only && changes.length === 1) {
    return `${blocks(verdict(only), warning, shown > 0 && bindingSection(only, limit))}\n`;
  }
  const sections = changes
    .slice(0, shown)
    .map((change) => blocks(`## ${change.id}`, verdict(change), bindingSection(change, limit)));
  const rest = shown < changes.length && `${changes.length - shown} more did not fit here.`;
  return `${blocks(groupVerdict(changes), warning, ...sections, rest)}\n`;
}

function uncheckedWarning(ids: string[]): string {
  const names = ids.slice(0, namedDependents).map(code).join(", ");
  const more = ids.length > namedDependents ? ` and ${ids.length - namedDependents} more` : "";
  return `**Check before merging:** this run did not compile ${names}${more} against this change.`;
}
