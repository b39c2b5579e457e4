import type { Branch } from "../git/read-branches.js";
import { groupBranchPrefix, splitBindingPath } from "../files/layout.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import type { Commit, Proposal } from "../model/plan.js";
import { printReport } from "../report/report.js";
import { counts, title, verdictOf } from "../report/verdict.js";
import type { Change } from "./change.js";
import { contentOf, digest, runSpecificFiles } from "./content-digest.js";
import { type Group, reachable } from "./group-changes.js";
import { labelsOf } from "./labels.js";
import type { RunChanges } from "./collect-changes.js";
import { printTrailers } from "./trailers.js";

/** A proposal whose commit and report are made on demand, as they need the bindings' files. */
export interface Draft extends Proposal {
  complete: () => Promise<Pick<Proposal, "report" | "commit">>;
}

/** `reason` is set if the existing branch of this name may not be moved, and says why. */
export function propose(
  monorepo: Monorepo,
  name: string,
  group: Group,
  reason: string | undefined,
  { references, succeeded, brokenFiles, overrideProblems }: RunChanges,
): Draft {
  const branch = monorepo.branches.find((other) => other.name === name);
  const bindings = group.map(({ id }) => id);
  const affected = [...references.keys()]
    .filter((id) => [...reachable(id, references)].some((to) => bindings.includes(to)))
    .sort();
  const cautions = {
    unchecked: affected.filter((id) => !succeeded.has(id)),
    // A dependent's hand-written files can break while its generated code stays the same.
    broken: affected.flatMap((id) => (brokenFiles.get(id) ?? []).map((file) => ({ id, ...file }))),
    overrideProblems,
  };
  const { unchecked, broken } = cautions;
  const { fileUrl } = monorepo.backend;
  const isNamed = name.startsWith(groupBranchPrefix);
  const proposal = {
    branch: name,
    tip: branch?.tip ?? null,
    bindings,
    title: `${isNamed ? `${name.slice(groupBranchPrefix.length)}: ` : ""}${title(group)}`,
    labels: labelsOf(group),
    content: Object.fromEntries(group.map((change) => [change.id, contentOf(monorepo, change)])),
    cautions:
      unchecked.length + broken.length > 0
        ? digest([unchecked, broken.map(({ id, file }) => [id, file])])
        : undefined,
    partial: unchecked.length > 0,
  };
  const origins = group.map(({ fingerprint, compiler, edits }) => [
    fingerprint,
    compiler,
    edits.map(({ before }) => before).sort(),
  ]);
  const reportKey = digest([proposal.title, proposal.content, origins, cautions]);

  const draft = (action: Proposal["action"]): Draft => ({
    ...proposal,
    action,
    reportKey,
    async complete() {
      const changes: Change[] = [];
      for (const { load } of group) changes.push(await load());
      const report = printReport(changes, { ...cautions, fileUrl: fileUrl?.bind(null, name) });
      const isWritten = action === "create" || action === "replace";
      return isWritten ? { report, commit: commitOf(changes, proposal) } : { report };
    },
  });
  if (branch && hasSameEdits(branch, group)) return draft("keep");
  if (reason !== undefined) return { ...draft("hold"), reason };
  return draft(branch && !branch.merged ? "replace" : "create");
}

/** Also compares the old blobs, which catches a branch that would no longer merge cleanly. */
function hasSameEdits({ changes }: Branch, group: Group): boolean {
  const edits = group.flatMap((change) => change.edits);
  const onBranch = new Map(changes.map((change) => [change.path, change]));
  return (
    edits.length === changes.length &&
    edits.every(({ path, before, after }) => {
      const mayDiffer = runSpecificFiles.includes(splitBindingPath(path)?.file ?? "");
      return (
        onBranch.get(path)?.before === before && (mayDiffer || onBranch.get(path)?.after === after)
      );
    })
  );
}

function commitOf(
  group: Change[],
  proposal: Pick<Proposal, "title" | "labels" | "content">,
): Commit {
  // Leaves out the npm name, because GitHub takes `@scope` in a commit message for a mention.
  const body = group
    .map((change) => `${verdictOf(change)}: ${change.id} ${change.version}. ${counts(change)}.`)
    .join("\n");
  return {
    message: `${proposal.title}\n\n${body}\n\n${printTrailers(proposal)}\n`,
    edits: group.flatMap(({ edits }) => edits.map(({ path, text }) => ({ path, text }))),
  };
}
