import { sortBy } from "../../common/collections.js";
import type { Branch } from "../git/read-branches.js";
import type { KnownPullRequest } from "../backends/backend.js";
import { counted } from "../report/plain-text.js";
import type { Deferred, Proposal, Removal } from "../model/plan.js";
import { contentDigest } from "./content-digest.js";

export interface SelectionFacts {
  branches: Branch[];
  /** Absent with plain git, where every branch that is not merged counts as open. */
  pullRequests?: KnownPullRequest[];
  removals: Removal[];
  limit: number;
  isPublished: (id: string) => boolean;
  /** Whether the binding succeeded in this run or has left the manifest. */
  isKnown: (id: string) => boolean;
}

/** Decides which proposals go up for review. One that is already open is always kept up to date. */
export function selectProposals<T extends Proposal>(
  wanted: T[],
  facts: SelectionFacts,
): { proposals: T[]; deferred: Deferred[] } {
  const { branches, pullRequests, removals, limit, isPublished } = facts;
  const links = new Map(
    pullRequests
      ?.filter(({ state }) => state === "open")
      .map(({ branch, number, url }) => [branch, { number, url }]),
  );
  const open = new Set(
    pullRequests ? links.keys() : branches.filter(({ merged }) => !merged).map(({ name }) => name),
  );
  for (const { branch } of removals) open.delete(branch);

  const replacements = new Set(removals.flatMap(({ replacedBy = [] }) => replacedBy));
  // Existing branches and their replacements first, then updates, then new bindings.
  const rank = ({ branch, action, bindings }: Proposal): number =>
    replacements.has(branch) || action === "keep" ? 0 : bindings.some(isPublished) ? 1 : 2;
  const byName = ({ branch }: { branch: string }): string => branch;

  const proposals: T[] = [];
  const deferred: Deferred[] = [];
  for (const proposal of sortBy(wanted, (each) => `${rank(each)} ${each.branch}`)) {
    const { branch, bindings, title } = proposal;
    const declined = open.has(branch) ? undefined : findDeclined(proposal, facts);
    if (declined) {
      const { number, url } = declined;
      const reason = `#${number} was closed without merging. Reopen it, or wait for another change.`;
      deferred.push({ branch, bindings, title, state: "ignored", reason, number, url });
    } else if (proposal.action === "hold") {
      proposals.push({ ...proposal, ...links.get(branch) });
    } else if (open.has(branch) || open.size < limit) {
      open.add(branch);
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
  { pullRequests = [], isKnown }: SelectionFacts,
): KnownPullRequest | undefined {
  const ids = Object.keys(content);
  const digest = ids.length > 0 ? contentDigest(content) : undefined;
  return pullRequests.findLast(({ state, metadata, head }) => {
    if (state !== "declined") return false;
    if (action === "keep" && (metadata?.commit ?? head) === tip) return true;
    if (!metadata || digest === undefined) return false;
    // A declined group stays declined when some of its bindings failed or were left out of this
    // run.
    const declined = metadata.content ?? {};
    const isRemainder =
      ids.every((id) => declined[id] === content[id]) &&
      Object.keys(declined).every((id) => ids.includes(id) || !isKnown(id));
    return metadata.digest === digest || isRemainder;
  });
}
