import { blocks } from "./markdown.js";
import { measuresTable, packageLinks } from "./overview.js";
import type { Room } from "./room.js";
import type { Line, Style } from "./style.js";
import type { Subject } from "./subject.js";
import { listSection, summarySections } from "./summary-sections.js";
import { updateSections } from "./update-sections.js";

/** The part of a report about one binding, below its verdict. */
export function bindingSection(subject: Subject, room: Room, style: Style): string {
  const { binding, npm, compiler, update } = subject;
  const plain = (text: string): Line[] => [{ sign: " ", text }];
  const changes = update
    ? [
        updateSections(update.entries, room, style),
        update.newMajors.length > 0 &&
          `It is built on a new major version of ${update.newMajors.map((id) => style.code(id)).join(", ")}. What changed there reaches its callers too.`,
        update.entries.length === 0 &&
          listSection("Files that differ", update.files, room.api, plain, style),
        measuresTable({ Before: update.previous.measures, After: binding.measures }, style),
      ]
    : [
        measuresTable({ "This version": binding.measures }, style),
        summarySections(subject, room, style),
      ];
  const compiled =
    compiler === null
      ? style.strong("Not compiled.")
      : compiler && `${subject.id} was compiled by ${style.code(compiler)}.`;
  return blocks(
    ...changes,
    listSection("Warnings", binding.warnings, room.warnings, plain, style),
    [compiled, `It binds ${packageLinks(npm, style)}.`].filter(Boolean).join(" "),
  );
}
