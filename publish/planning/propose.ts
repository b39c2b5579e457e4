import type { Branch } from "../git/read-branches.js";
import { groupBranchPrefix, splitBindingPath } from "../layout.js";
import type { Monorepo } from "../monorepo.js";
import type { Commit, Proposal } from "../plan.js";
import { printReport } from "../report/report.js";
import { counts, title, verdictOf } from "../report/verdict.js";
import { contentOf, digest, runFiles } from "./content.js";
import { type Group, reachable } from "./group-changes.js";
import { labelsOf } from "./labels.js";
import type { Survey } from "./survey.js";
import { printTrailers } from "./trailers.js";

/** `reason` is why the branch that has this name now may not be moved. */
export function propose(
  monorepo: Monorepo,
  name: string,
  group: Group,
  reason: string | undefined,
  { references, settled, brokenFiles, overrideProblems }: Survey,
): Proposal {
  const branch = monorepo.branches.find((other) => other.name === name);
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
  const { unchecked, broken } = cautions;
  const { fileUrl } = monorepo.host;
  const isNamed = name.startsWith(groupBranchPrefix);
  const proposal = {
    branch: name,
    tip: branch?.tip ?? null,
    bindings,
    title: `${isNamed ? `${name.slice(groupBranchPrefix.length)}: ` : ""}${title(group)}`,
    report: printReport(group, { ...cautions, fileUrl: fileUrl?.bind(null, name) }),
    labels: labelsOf(group),
    content: Object.fromEntries(group.map((change) => [change.id, contentOf(monorepo, change)])),
    cautions:
      unchecked.length + broken.length > 0
        ? digest([unchecked, broken.map(({ id, file }) => [id, file])])
        : undefined,
    partial: unchecked.length > 0,
  };
  if (branch && holdsExactly(branch, group)) return { ...proposal, action: "keep" };
  if (reason !== undefined) return { ...proposal, action: "hold", reason };
  const action = branch && !branch.merged ? "replace" : "create";
  return { ...proposal, action, commit: commitOf(group, proposal) };
}

/** Comparing what the files were, too, catches a branch that would no longer merge cleanly. */
function holdsExactly({ changes }: Branch, group: Group): boolean {
  const edits = group.flatMap((change) => change.edits);
  const held = new Map(changes.map((change) => [change.path, change]));
  return (
    edits.length === changes.length &&
    edits.every(({ path, before, after }) => {
      const mayDiffer = runFiles.includes(splitBindingPath(path)?.file ?? "");
      return held.get(path)?.before === before && (mayDiffer || held.get(path)?.after === after);
    })
  );
}

function commitOf(group: Group, proposal: Pick<Proposal, "title" | "labels" | "content">): Commit {
  // Without the npm name: in a commit message, GitHub takes a scope for a mention.
  const body = group
    .map((change) => `${verdictOf(change)}: ${change.id} ${change.version}. ${counts(change)}.`)
    .join("\n");
  return {
    message: `${proposal.title}\n\n${body}\n\n${printTrailers(proposal)}\n`,
    edits: group.flatMap(({ edits }) => edits.map(({ path, text }) => ({ path, text }))),
  };
}
