import type { Branch } from "../git/read-branches.js";
import { recordFile, splitBindingPath } from "../layout.js";
import type { Commit, Proposal } from "../plan.js";
import { printReport } from "../report/report.js";
import { title, verdict } from "../report/verdict.js";
import { type Group, reachable } from "./group-changes.js";
import type { Survey } from "./survey.js";

/** `branch` is what has that name now, and `reason` is why it may not be moved. */
export function propose(
  name: string,
  group: Group,
  branch: Branch | undefined,
  reason: string | undefined,
  { references, settled, brokenFiles, overrideProblems }: Survey,
): Proposal {
  const bindings = group.map(({ id }) => id);
  const affected = [...references.keys()]
    .filter((id) => [...reachable(id, references)].some((to) => bindings.includes(to)))
    .sort();
  const cautions = {
    unchecked: affected.filter((id) => !settled.has(id)),
    // A dependent's own files can break while its generated code stays the same.
    broken: affected.flatMap((id) => (brokenFiles.get(id) ?? []).map((file) => ({ id, ...file }))),
    overrideProblems,
  };
  const proposal = {
    branch: name,
    tip: branch?.tip ?? null,
    bindings,
    title: title(group),
    report: printReport(group, cautions),
  };
  if (branch && holdsExactly(branch, group)) return { ...proposal, action: "keep" };
  if (reason !== undefined) return { ...proposal, action: "hold", reason };
  const action = branch && !branch.merged ? "replace" : "create";
  return { ...proposal, action, commit: commitOf(group) };
}

/** Comparing what the files were, too, catches a branch that would no longer merge cleanly. */
function holdsExactly({ changes }: Branch, group: Group): boolean {
  const edits = group.flatMap((change) => change.edits);
  const held = new Map(changes.map((change) => [change.path, change]));
  return (
    edits.length === changes.length &&
    edits.every(({ path, before, after }) => {
      const isRecord = splitBindingPath(path)?.file === recordFile;
      return held.get(path)?.before === before && (isRecord || held.get(path)?.after === after);
    })
  );
}

function commitOf(group: Group): Commit {
  const body = group.map((change) => verdict(change).replaceAll("**", "")).join("\n");
  return {
    message: `${title(group)}\n\n${body}\n`,
    edits: group.flatMap(({ edits }) => edits.map(({ path, text }) => ({ path, text }))),
  };
}
