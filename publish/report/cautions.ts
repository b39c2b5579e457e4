import { counted, oneLine, someOf } from "./plain-text.js";

import type { BrokenFile } from "../model/request.js";
import { blocks, code, codeBlock } from "./markdown.js";
import type { ReportedBinding } from "./reported-binding.js";

/** What a reviewer must know before merging, besides the changes. */
export interface Cautions {
  /** Published bindings that reference a changed one and were not compiled against it. */
  unchecked?: string[];
  /** Hand-written files that do not compile, in the changed bindings and their dependents. */
  broken?: (BrokenFile & { id: string })[];
  /** Problems with the overrides that apply to all packages. */
  overrideProblems?: string[];
}

// These limits keep the cautions to at most half of a report.
const namedDependents = 20;
const shownFiles = 10;
const shownErrors = 5;
const shownProblems = 20;

export function brokenFilesCaution({ broken = [] }: Cautions): string | false {
  const files = broken.slice(0, shownFiles).map(({ id, file, errors }) => {
    const shown = errors.slice(0, shownErrors).map((error) => oneLine(error, 400));
    return blocks(
      code(`${id}/${file}`),
      codeBlock("text", [...shown, ...rest(errors, shownErrors)]),
    );
  });
  const howMany = counted(broken.length, "hand-written file does", "hand-written files do");
  return (
    broken.length > 0 &&
    blocks(
      `**Fix before merging:** ${howMany} not compile with this change. The generated code does.`,
      ...files,
      ...rest(broken, shownFiles),
    )
  );
}

export function uncheckedCaution({ unchecked: ids = [] }: Cautions): string | false {
  const names = someOf(ids.map(code), namedDependents);
  return (
    ids.length > 0 &&
    `**Check before merging:** this run did not compile ${names} against this change.`
  );
}

export function overridesCaution(
  bindings: ReportedBinding[],
  { overrideProblems = [] }: Cautions,
): string | false {
  const problems = [
    ...bindings.flatMap(({ binding, npm }) =>
      (binding.overrides?.problems ?? []).map((text) => `${npm.name}: ${text}`),
    ),
    ...overrideProblems,
  ];
  const items = [...problems.slice(0, shownProblems).map(code), ...rest(problems, shownProblems)];
  const howMany = counted(problems.length, "override has", "overrides have");
  return (
    problems.length > 0 &&
    blocks(
      `**Check the manifest:** ${howMany} no effect.`,
      items.map((item) => `- ${item}`).join("\n"),
    )
  );
}

function rest({ length }: unknown[], shown: number): string[] {
  return length > shown ? [`… and ${length - shown} more`] : [];
}
