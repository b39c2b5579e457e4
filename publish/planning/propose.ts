import type { BlobChange, Branch } from "../git/read-branches.js";
import { groupBranchPrefix, splitBindingPath } from "../files/layout.js";
import { isSharedBranch } from "../model/branch-names.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import { takenBackOf } from "../monorepo/taken-back.js";
import type { Commit, Proposal } from "../model/plan.js";
import { cautionsFor } from "../policy/cautions.js";
import type { Route } from "../policy/route-changes.js";
import { blocks, code } from "../report/markdown.js";
import { someOf } from "../report/plain-text.js";
import { printReport } from "../report/report.js";
import { counts, title, verdictOf } from "../report/verdict.js";
import type { Change } from "./change.js";
import { contentOf, digest, runSpecificFiles } from "./content-digest.js";
import type { Group } from "./group-changes.js";
import { labelsOf } from "./labels.js";
import type { RunChanges } from "./collect-changes.js";
import { printTrailers } from "./trailers.js";

/** A proposal whose commit and report are made on demand, as they need the bindings' files. */
export interface Draft extends Proposal {
  complete: () => Promise<Required<Pick<Proposal, "report" | "commit">>>;
}

/** What a branch should hold, whatever it holds now. */
export interface Wanted extends Omit<Draft, "action" | "tip"> {
  edits: BlobChange[];
}

/** `reason` is set if the existing `branch` may not be moved, and says why. */
export function draftOf(
  { edits, ...wanted }: Wanted,
  branch: Branch | undefined,
  reason: string | undefined,
): Draft {
  const draft = { ...wanted, tip: branch?.tip ?? null };
  const isKept = branch && hasSameEdits(branch, edits);
  if (reason === undefined) {
    return { ...draft, action: isKept ? "keep" : branch && !branch.merged ? "replace" : "create" };
  }
  if (!isKept) return { ...draft, action: "hold", reason, automerge: undefined };
  const stopped = draft.automerge && { automerge: undefined, notMerged: reason };
  return { ...draft, action: "keep", ...stopped };
}

/** Also compares the old blobs, which catches a branch that would no longer merge cleanly. */
function hasSameEdits({ changes }: Branch, edits: BlobChange[]): boolean {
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

export function proposeChanges(
  monorepo: Monorepo,
  name: string,
  routes: [Route, ...Route[]],
  run: RunChanges,
): Wanted {
  const group = routes.flatMap((route) => route.group) as Group;
  const bindings = group.map(({ id }) => id);
  const cautions = cautionsFor(bindings, run);
  const { unchecked, broken } = cautions;
  const { fileUrl } = monorepo.backend;
  const proposal = {
    branch: name,
    bindings,
    title: titlePrefix(name) + title(group),
    labels: labelsOf(group),
    content: Object.fromEntries(group.map((change) => [change.id, contentOf(monorepo, change)])),
    cautions:
      unchecked.length + broken.length > 0
        ? digest([unchecked, broken.map(({ id, file }) => [id, file])])
        : undefined,
    partial: unchecked.length > 0,
    automerge: routes.every(({ automerge }) => automerge) || undefined,
    notMerged: routes.find(({ notMerged }) => notMerged)?.notMerged,
  };
  const origins = group.map(({ fingerprint, compiler, edits }) => [
    fingerprint,
    compiler,
    edits.map(({ before }) => before).sort(),
  ]);
  return {
    ...proposal,
    edits: group.flatMap(({ edits }) => edits),
    reportKey: digest([proposal.title, proposal.content, origins, cautions]),
    async complete() {
      const changes: Change[] = [];
      for (const { load } of group) changes.push(await load());
      const report = printReport(changes, { ...cautions, fileUrl: fileUrl?.bind(null, name) });
      return {
        report: blocks(takenBackCaution(monorepo, bindings), report),
        commit: commitOf(changes, proposal),
      };
    },
  };
}

function titlePrefix(branch: string): string {
  if (isSharedBranch(branch)) return "No F# changes: ";
  return branch.startsWith(groupBranchPrefix) ? `${branch.slice(groupBranchPrefix.length)}: ` : "";
}

function takenBackCaution(monorepo: Monorepo, bindings: string[]): string | false {
  const versions = bindings
    .flatMap((id) => takenBackOf(monorepo, id) ?? [])
    .map(({ id, record }) => `${id} ${record.version}`);
  return (
    versions.length > 0 &&
    `**Check before merging:** ${code(monorepo.defaultBranch)} no longer has ${someOf(versions, 8)}. ` +
      "NuGet keeps a version for ever, so this is a later one, and is compared with that. To " +
      `release what you went back to, list the npm version under ${code("ignore")} in the manifest.`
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
