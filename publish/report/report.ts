import type { Change } from "../planning/change.js";
import { bindingSection } from "./binding-section.js";
import {
  brokenFilesCaution,
  type Cautions,
  overridesCaution,
  uncheckedCaution,
} from "./cautions.js";
import { blocks } from "./markdown.js";
import { gravestFirst, groupVerdict, verdict } from "./verdict.js";

/** Leaves room below the 65,536 characters of a pull request's body. */
export const reportLimit = 60_000;
const listLimits = [25, 10, 3, 0];

export interface ReportContext extends Cautions {
  /** Where a reviewer can read a file of the branch, given its path from the repository's root. */
  fileUrl?: (path: string) => string;
}

/** The report for one branch. */
export function printReport(changes: Change[], cautions: ReportContext): string {
  const ordered = gravestFirst(changes);
  let report = "";
  // Lists shrink first; only then do the least grave bindings lose their sections.
  for (const limit of listLimits) {
    report = render(ordered, cautions, ordered.length, limit);
    if (report.length <= reportLimit) return report;
  }
  for (let shown = ordered.length; report.length > reportLimit;) {
    shown = Math.floor(shown * 0.8);
    report = render(ordered, cautions, shown, 0);
  }
  return report;
}

function render(changes: Change[], cautions: Cautions, shown: number, limit: number): string {
  const [only] = changes;
  const broken = brokenFilesCaution(cautions);
  const warning = blocks(uncheckedCaution(cautions), overridesCaution(changes, cautions));
  if (only && changes.length === 1) {
    return `${blocks(broken, verdict(only), warning, shown > 0 && bindingSection(only, limit))}\n`;
  }
  const sections = changes
    .slice(0, shown)
    .map((change) => blocks(`## ${change.id}`, verdict(change), bindingSection(change, limit)));
  const rest = shown < changes.length && `${changes.length - shown} more did not fit here.`;
  return `${blocks(broken, groupVerdict(changes), warning, ...sections, rest)}\n`;
}
