import { reachable } from "../planning/group-changes.js";
import type { RunChanges } from "../planning/collect-changes.js";
import type { Cautions } from "../report/cautions.js";

/** What a reviewer must know about changing these bindings, besides the changes. */
export function cautionsFor(
  bindings: string[],
  { references, succeeded, compiled, brokenFiles, overrideProblems }: RunChanges,
): Required<Cautions> {
  const affected = [...references.keys()]
    .filter((id) => [...reachable(id, references)].some((to) => bindings.includes(to)))
    .sort();
  // If the changes themselves were not compiled, the report says that instead.
  const checked = bindings.every((id) => compiled.has(id)) ? compiled : succeeded;
  return {
    unchecked: affected.filter((id) => !checked.has(id)),
    // A dependent's hand-written files can break while its generated code stays the same.
    broken: affected.flatMap((id) => (brokenFiles.get(id) ?? []).map((file) => ({ id, ...file }))),
    overrideProblems,
  };
}
