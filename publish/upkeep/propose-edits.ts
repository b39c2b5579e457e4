import { blobId } from "../git/objects.js";
import type { FileEdit } from "../model/plan.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import { digest } from "../planning/content-digest.js";
import type { Wanted } from "../planning/propose.js";
import { printTrailers } from "../planning/trailers.js";

interface Upkeep extends Pick<Wanted, "branch" | "bindings" | "title" | "labels" | "content"> {
  /** The body of its commit message. */
  why: string;
  report: string;
  edits: FileEdit[];
}

/** A branch that publishes no binding, and is always left to a person. */
export function proposeEdits(
  { tree, base }: Monorepo,
  { why, report, edits, ...proposal }: Upkeep,
): Wanted {
  const commit = { message: `${proposal.title}\n\n${why}\n\n${printTrailers(proposal)}\n`, edits };
  return {
    ...proposal,
    reportKey: digest(report),
    edits: edits.map(({ path, text }) => ({
      path,
      before: tree.get(path) ?? null,
      after: text === null ? null : blobId(text, base),
    })),
    complete: () => Promise.resolve({ report: `${report}\n`, commit }),
  };
}
