import { sortBy } from "../../common/collections.js";
import type { KnownPullRequest } from "../backends/backend.js";
import { counted } from "../report/plain-text.js";
import { isSharedBranch } from "../model/branch-names.js";
import type { Deferred, Proposal, Removal } from "../model/plan.js";
import { contentDigest } from "./content-digest.js";

export interface SelectionFacts {
  /** The branches that are up for review. */
  open: ReadonlySet<string>;
  /** The pull requests that are known, with all those of these branches. */
  pullRequestsWith: (branches: string[]) => Promise<KnownPullRequest[]>;
  removals: Removal[];
  limit: number;
  isPublished: (id: string) => boolean;
  /** Whether the binding succeeded in this run or has left the manifest. */
  isKnown: (id: string) => boolean;
}

/** Decides which proposals go up for review. One that is already open is always kept up to date. */
export async function selectProposals<T extends Proposal>(
  wanted: T[],
  facts: SelectionFacts,
): Promise<{ proposals: T[]; deferred: Deferred[] }> {
  const { pullRequestsWith, removals, limit, isPublished, isKnown } = facts;
  const links = new Map(
    (await pullRequestsWith([]))
      .filter(({ state }) => state === "open")
      .map(({ branch, number, url }) => [branch, { number, url }]),
  );
  const open = new Set(facts.open);
  for (const { branch } of removals) open.delete(branch);
  // One that merges itself takes no room, unless so many are still open that merging must be blocked.
  const areMerging =
    wanted.filter(({ branch, automerge }) => automerge && open.has(branch)).length < limit;

  const replacements = new Set(removals.flatMap(({ replacedBy = [] }) => replacedBy));
  // Existing branches and their replacements first, then updates, then new bindings.
  const rank = ({ branch, action, bindings }: Proposal): number =>
    replacements.has(branch) || action === "keep"
      ? 0
      : bindings.length === 0 || bindings.some(isPublished)
        ? 1
        : 2;
  const byName = ({ branch }: { branch: string }): string => branch;

  const proposals: T[] = [];
  const deferred: Deferred[] = [];
  for (const proposal of sortBy(wanted, (each) => `${rank(each)} ${each.branch}`)) {
    const { branch, bindings, title, action, automerge = false } = proposal;
    const needsRoom = action !== "hold" && !(automerge && areMerging);
    const fits = !needsRoom || open.has(branch) || open.size < limit;
    // A long queue must not cost a request for each of its changes.
    const declined = open.has(branch)
      ? undefined
      : findDeclined(proposal, await pullRequestsWith(fits ? [branch] : []), isKnown);
    if (declined) {
      const { number, url } = declined;
      const reason = `#${number} was closed without merging. Reopen it, or wait for another change.`;
      deferred.push({ branch, bindings, title, state: "ignored", reason, number, url });
    } else if (fits) {
      if (needsRoom) open.add(branch);
      proposals.push({ ...proposal, ...links.get(branch) });
    } else {
      const reason = `The limit of ${counted(limit, "open pull request")} is reached. Merge or close one, or raise \`maxOpenPullRequests\`.`;
      deferred.push({ branch, bindings, title, state: "waiting", reason });
    }
  }
  return { proposals: sortBy(proposals, byName), deferred: sortBy(deferred, byName) };
}

function findDeclined(
  { content, action, tip }: Proposal,
  pullRequests: KnownPullRequest[],
  isKnown: SelectionFacts["isKnown"],
): KnownPullRequest | undefined {
  const ids = Object.keys(content);
  const digest = ids.length > 0 ? contentDigest(content) : undefined;
  return pullRequests.findLast(({ state, branch, metadata, head }) => {
    if (state !== "declined") return false;
    if (action === "keep" && (metadata?.commit ?? head) === tip) return true;
    if (!metadata || digest === undefined) return false;
    // A declined group stays declined when some of its bindings failed or were left out of this
    // run. The updates on a shared branch are unrelated, so each stays declined by itself.
    const declined = metadata.content ?? {};
    const isRemainder =
      ids.every((id) => declined[id] === content[id]) &&
      (isSharedBranch(branch) ||
        Object.keys(declined).every((id) => ids.includes(id) || !isKnown(id)));
    return metadata.digest === digest || isRemainder;
  });
}
