import { groupBy } from "../../common/collections.js";
import { BindingError } from "../errors.js";
import { publishedChecksum } from "../monorepo/published-checksum.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import type { BrokenFile, Candidate, PublishRequest } from "../model/request.js";
import type { ChangeSummary } from "./change.js";
import { findChange } from "./find-change.js";
import { findShipsWith } from "./ships-with.js";
import { findChangeOnBranch } from "./change-on-branch.js";

/** What a run found out about each candidate. All keys are binding IDs. */
export interface RunChanges {
  changes: Map<string, ChangeSummary>;
  /** Candidates that turned out not to be publishable, and why. */
  errors: Map<string, string>;
  /** The candidates that are changed or unchanged. Nothing is known about any other binding. */
  succeeded: Set<string>;
  /** Those of them that a compiler accepted. */
  compiled: Set<string>;
  /** The bindings that were tried in vain, unlike those that the run left out. */
  failed: Set<string>;
  /** What each binding will reference once the changes are merged. */
  references: Map<string, string[]>;
  /** Hand-written files that do not compile once the changes are merged. */
  brokenFiles: Map<string, BrokenFile[]>;
  overrideProblems: string[];
}

export async function collectChanges(
  monorepo: Monorepo,
  request: PublishRequest,
): Promise<RunChanges> {
  const candidates = [...request.platform, ...request.packages];
  const changes = new Map<string, ChangeSummary>();
  const errors = clashingIds(
    monorepo,
    candidates.map(({ binding }) => binding.id),
  );
  for (const candidate of referencesFirst(candidates)) {
    const { id, references } = candidate.binding;
    if (errors.has(id)) continue;
    try {
      if (isAsPublished(monorepo, candidate)) continue;
      const shipsWith = findShipsWith(monorepo, id, references, changes);
      const isPlatform = request.platform.includes(candidate);
      const find = candidate.asProposed === undefined ? findChange : findChangeOnBranch;
      const change = await find(monorepo, { ...candidate, shipsWith }, isPlatform, changes);
      if (change) changes.set(id, change);
    } catch (error) {
      if (!(error instanceof BindingError)) throw error;
      errors.set(id, error.message);
    }
  }
  dropUnbuildable(monorepo, changes, errors);

  const succeeded = candidates.filter(({ binding }) => !errors.has(binding.id));
  const references = new Map<string, string[]>();
  for (const [id, record] of monorepo.published) references.set(id, record.references);
  for (const { binding } of succeeded) references.set(binding.id, binding.references);
  return {
    changes,
    errors,
    succeeded: new Set(succeeded.map(({ binding }) => binding.id)),
    compiled: new Set(
      succeeded.flatMap(({ binding, compiler }) => (compiler === null ? [] : binding.id)),
    ),
    failed: new Set([...errors.keys(), ...request.failures.map(({ id }) => id)]),
    references,
    brokenFiles: new Map(
      candidates.map(({ binding, brokenFiles = [] }) => [binding.id, brokenFiles]),
    ),
    overrideProblems: request.overrideProblems ?? [],
  };
}

function referencesFirst(candidates: Candidate[]): Candidate[] {
  const byId = groupBy(candidates, ({ binding }) => binding.id);
  const seen = new Set<Candidate>();
  function visit(candidate: Candidate): Candidate[] {
    if (seen.has(candidate)) return [];
    seen.add(candidate);
    const references = candidate.binding.references.flatMap((id) => byId.get(id) ?? []);
    return [...references.flatMap(visit), candidate];
  }
  return candidates.flatMap(visit);
}

function isAsPublished(monorepo: Monorepo, { binding, asPublished }: Candidate): boolean {
  if (asPublished === undefined) return false;
  if (asPublished === publishedChecksum(monorepo, binding.id)) return true;
  throw new BindingError(
    `It changed on ${monorepo.defaultBranch} during this run. The next run looks at it again.`,
  );
}

/** NuGet and some file systems ignore letter case. */
function clashingIds({ published }: Monorepo, ids: string[]): Map<string, string> {
  const lower = (id: string): string => id.toLowerCase();
  const taken = groupBy(published.keys(), lower);
  const errors = new Map<string, string>();
  for (const [key, same] of groupBy(ids, lower)) {
    for (const id of same) {
      const other = taken.get(key)?.find((name) => name !== id);
      if (same.length > 1) errors.set(id, `Two packages have the ID ${id}.`);
      else if (other) errors.set(id, `${id} differs from the published ${other} only in case.`);
    }
  }
  return errors;
}

/** A branch must build on its own, so a change fails if any binding that it references does. */
function dropUnbuildable(
  { published }: Monorepo,
  changes: Map<string, ChangeSummary>,
  errors: Map<string, string>,
): void {
  const isMissing = (id: string): boolean =>
    errors.has(id) || !(changes.has(id) || published.has(id));
  for (let before = -1; before !== changes.size;) {
    before = changes.size;
    for (const [id, { binding }] of changes) {
      const missing = binding.references.find(isMissing);
      if (missing === undefined) continue;
      changes.delete(id);
      errors.set(id, `It references ${missing}, which this run could not publish.`);
    }
  }
}
