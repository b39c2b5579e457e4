import { pathInBinding, reportFile } from "../layout.js";
import { bindingSection } from "./binding-section.js";
import {
  brokenFilesCaution,
  type Cautions,
  overridesCaution,
  uncheckedCaution,
} from "./cautions.js";
import { blocks, markdown } from "./markdown.js";
import { endlessRoom, type Room, shrinkingRooms } from "./room.js";
import type { Style } from "./style.js";
import type { Subject } from "./subject.js";
import { gravestFirst, groupVerdict, verdict } from "./verdict.js";

/** Leaves room below the 65,536 characters of a pull request's body. */
export const reportLimit = 60_000;

export interface ReportContext extends Cautions {
  /** Where a reviewer can read a file of the branch, given its path from the repository's root. */
  fileUrl?: (path: string) => string;
}

/** The report for one branch, in Markdown that fits the body of a pull request. */
export function printReport(subjects: Subject[], context: ReportContext): string {
  const ordered = gravestFirst(subjects);
  const grave = ordered.filter(
    ({ update }) => update && update.counts.breaking + update.counts.regressions > 0,
  ).length;
  const rooms = shrinkingRooms();
  const cutsGrave = rooms.findIndex((room) => room.breaking < 0);
  const attempts = [
    ...rooms.slice(0, cutsGrave).map((room) => ({ room, shown: ordered.length })),
    // The other bindings lose their sections before a regression or a break goes unnamed.
    ...rooms
      .slice(cutsGrave - 1)
      .flatMap((room, index, { length }) =>
        fewer(index === 0 ? ordered.length : grave, index === length - 1 ? 0 : grave).map(
          (shown) => ({ room, shown }),
        ),
      ),
  ];
  let report = "";
  for (const { room, shown } of attempts) {
    report = render(ordered, context, shown, room);
    if (report.length <= reportLimit) break;
  }
  return report;
}

function fewer(most: number, least: number): number[] {
  return most <= least ? [least] : [most, ...fewer(Math.floor(most * 0.8), least)];
}

/** The report on one binding outside any branch: with every mapping, or as short as on a branch. */
export function printComparison(
  subject: Subject,
  isWhole: boolean,
  style: Style = markdown,
): string {
  const print = (room: Room): string =>
    `${blocks(verdict(subject, style), bindingSection(subject, room, style))}\n`;
  if (isWhole) return print(endlessRoom);
  return print(shrinkingRooms().find((room) => print(room).length <= reportLimit) ?? endlessRoom);
}

function render(subjects: Subject[], context: ReportContext, shown: number, room: Room): string {
  const { code, link, heading, strong } = markdown;
  const [only] = subjects;
  const isAlone = only !== undefined && subjects.length === 1;
  const sections = subjects.slice(0, shown).map((subject) => {
    const path = pathInBinding(subject.id, reportFile);
    const place = context.fileUrl
      ? link(code(path), context.fileUrl(path))
      : `${code(path)} on the branch`;
    return blocks(
      !isAlone && blocks(heading(subject.id), verdict(subject)),
      `${bindingSection(subject, room, markdown)} The full report is ${place}.`,
    );
  });
  const broken = brokenFilesCaution(context);
  const opening = [
    isAlone ? verdict(only) : groupVerdict(subjects),
    broken && strong("Do not merge yet."),
  ];
  return `${blocks(
    opening.filter(Boolean).join(" "),
    broken,
    uncheckedCaution(context),
    overridesCaution(subjects, context),
    ...sections,
    shown < subjects.length &&
      `${subjects.length - shown} more did not fit here. Each has a ${code(reportFile)} on the branch.`,
  )}\n`;
}
