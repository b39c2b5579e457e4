import { blocks } from "./markdown.js";
import { measuresTable, packageLinks } from "./overview.js";
import { someOf } from "./plain-text.js";
import type { Budget } from "./budget.js";
import type { Line, Style } from "./style.js";
import type { ReportedBinding } from "./reported-binding.js";
import { listSection, newBindingSections } from "./new-binding-sections.js";
import { upstreamLinks } from "./release-lines.js";
import { updateSections } from "./update-sections.js";

const namesShown = 6;

/** The part of a report about one binding, below its verdict. */
export function bindingSection(reported: ReportedBinding, budget: Budget, style: Style): string {
  const { binding, npm, compiler, update, warnings = [] } = reported;
  const plain = (text: string): Line[] => [{ sign: " ", text }];
  const changes = update
    ? [
        updateSections(update.entries, budget, style),
        update.implementations.length > 0 &&
          `Object expressions and overrides have to follow the changes to ${someOf(
            update.implementations.map((name) => style.code(name)),
            namesShown,
          )}.`,
        update.newMajors.length > 0 &&
          `It is built on a new major version of ${update.newMajors.map((id) => style.code(id)).join(", ")}. What changed there reaches its callers too.`,
        update.entries.length === 0 &&
          listSection("Files that differ", update.files, budget.api, plain, style),
        measuresTable({ Before: update.previous.measures, After: binding.measures }, style),
      ]
    : [
        measuresTable({ "This version": binding.measures }, style),
        newBindingSections(reported, budget, style),
      ];
  const compiled =
    compiler === null
      ? style.strong("Not compiled.")
      : compiler && `${reported.id} was compiled by ${style.code(compiler)}.`;
  return blocks(
    ...changes,
    listSection("Warnings", [...warnings, ...binding.warnings], budget.warnings, plain, style),
    [compiled, `It binds ${packageLinks(npm, style)}.`, upstreamLinks(reported, style)]
      .filter(Boolean)
      .join(" "),
  );
}
