import { pathInBinding, reportFile } from "../files/layout.js";
import { bindingSection } from "./binding-section.js";
import {
  brokenFilesCaution,
  type Cautions,
  overridesCaution,
  uncheckedCaution,
} from "./cautions.js";
import { lostExamplesCaution } from "./lost-examples.js";
import { blocks, markdown } from "./markdown.js";
import { unlimitedBudget, type Budget, shrinkingBudgets } from "./budget.js";
import { releaseLines, releasesCaution } from "./release-lines.js";
import type { Style } from "./style.js";
import type { ReportedBinding } from "./reported-binding.js";
import { mostSevereFirst, groupVerdict, verdict } from "./verdict.js";

/** Leaves room below the 65,536 characters of a pull request's body. */
export const reportLimit = 60_000;

export interface ReportContext extends Cautions {
  /** Where a reviewer can read a file of the branch, given its path from the repository's root. */
  fileUrl?: (path: string) => string;
}

/** The report for one branch, in Markdown that fits the body of a pull request. */
export function printReport(bindings: ReportedBinding[], context: ReportContext): string {
  const ordered = mostSevereFirst(bindings);
  const severe = ordered.filter(
    ({ update }) => update && update.counts.breaking + update.counts.regressions > 0,
  ).length;
  const budgets = shrinkingBudgets();
  const firstToCutSevere = budgets.findIndex((budget) => budget.breaking < 0);
  const attempts = [
    ...budgets.slice(0, firstToCutSevere).map((budget) => ({ budget, shown: ordered.length })),
    // Drops the sections of harmless bindings before cutting any regression or breaking change.
    ...budgets
      .slice(firstToCutSevere - 1)
      .flatMap((budget, index, { length }) =>
        fewer(index === 0 ? ordered.length : severe, index === length - 1 ? 0 : severe).map(
          (shown) => ({ budget, shown }),
        ),
      ),
  ];
  let report = "";
  for (const { budget, shown } of attempts) {
    report = render(ordered, context, shown, budget);
    if (report.length <= reportLimit) break;
  }
  return report;
}

function fewer(most: number, least: number): number[] {
  return most <= least ? [least] : [most, ...fewer(Math.floor(most * 0.8), least)];
}

/** The report on one binding, for `bindery diff` and `REPORT.md`. `isFull` lists every mapping. */
export function printComparison(
  reported: ReportedBinding,
  isFull: boolean,
  style: Style = markdown,
): string {
  const lost = lostExamplesCaution([reported], style, isFull ? Infinity : undefined);
  const print = (budget: Budget): string =>
    `${blocks(verdict(reported, style), lost, releaseLines(reported, style), bindingSection(reported, budget, style))}\n`;
  if (isFull) return print(unlimitedBudget);
  return print(
    shrinkingBudgets().find((budget) => print(budget).length <= reportLimit) ?? unlimitedBudget,
  );
}

function render(
  bindings: ReportedBinding[],
  context: ReportContext,
  shown: number,
  budget: Budget,
): string {
  const { code, link, heading, strong } = markdown;
  const [only] = bindings;
  const isAlone = only !== undefined && bindings.length === 1;
  const sections = bindings.slice(0, shown).map((reported) => {
    const path = pathInBinding(reported.id, reportFile);
    const place = context.fileUrl
      ? link(code(path), context.fileUrl(path))
      : `${code(path)} on the branch`;
    return blocks(
      !isAlone && blocks(heading(reported.id), verdict(reported), releaseLines(reported, markdown)),
      `${bindingSection(reported, budget, markdown)} The full report is ${place}.`,
    );
  });
  const broken = brokenFilesCaution(context);
  const opening = [
    isAlone ? verdict(only) : groupVerdict(bindings),
    broken && strong("Do not merge yet."),
  ];
  return `${blocks(
    opening.filter(Boolean).join(" "),
    lostExamplesCaution(bindings, markdown),
    isAlone ? releaseLines(only, markdown) : releasesCaution(bindings),
    broken,
    uncheckedCaution(context),
    overridesCaution(bindings, context),
    ...sections,
    shown < bindings.length &&
      `${bindings.length - shown} more did not fit here. Each has a ${code(reportFile)} on the branch.`,
  )}\n`;
}
