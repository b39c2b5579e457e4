import { sortBy } from "../../common/collections.js";
import { platformIds } from "../files/layout.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import type { BindingResult, Plan } from "../model/plan.js";
import type { Candidate, PublishRequest } from "../model/request.js";
import type { ChangeSummary } from "./change.js";
import { planReviews } from "./plan-reviews.js";
import { planSetup } from "./plan-setup.js";
import { collectChanges } from "./collect-changes.js";

/** Decides all that a run would change in the monorepo, and writes nothing. */
export async function planRun(monorepo: Monorepo, request: PublishRequest): Promise<Plan> {
  const { published, unreadable } = monorepo;
  const { listed, youngReleases, newerMajors, runFlags } = request;
  const found = await collectChanges(monorepo, request);
  const changes = [...found.changes.values()];

  const isFirstRun = published.size + unreadable.size === 0;
  const platform = new Set(request.platform.map(({ binding }) => binding.id));
  const inFirstCommit = changes.filter(({ id }) => isFirstRun && platform.has(id));
  const proposed = changes.filter((change) => !inFirstCommit.includes(change));
  const isDropped = droppedBy(request);
  const reviews = await planReviews(monorepo, found, proposed, request, isDropped);

  const branches = new Map(
    reviews.proposals.flatMap(({ bindings, branch }) =>
      bindings.map((id) => [id, branch] as const),
    ),
  );
  const result = ({ binding: { id }, npm: { name, version } }: Candidate): BindingResult => {
    const error = found.errors.get(id);
    if (error !== undefined) return { id, name, version, status: "failed", error };
    const change = found.changes.get(id);
    if (change) return { id, name, version, ...summarize(change), branch: branches.get(id) };
    return { id, name, version, status: "unchanged", bindingVersion: published.get(id)?.version };
  };
  const failures = request.failures.map((failure) => ({ ...failure, status: "failed" as const }));

  return {
    defaultBranch: monorepo.defaultBranch,
    base: monorepo.base,
    setup: isFirstRun
      ? planSetup(
          monorepo,
          request.prefix,
          await Promise.all(inFirstCommit.map(({ load }) => load())),
        )
      : null,
    platform: request.platform.map(result),
    packages: sortBy([...request.packages.map(result), ...failures], ({ id }) => id),
    ...reviews,
    dropped: [...published.keys()].filter(isDropped).sort(),
    dashboard: { listed, youngReleases, newerMajors, runFlags },
  };
}

function droppedBy(request: PublishRequest): (id: string) => boolean {
  const { listed, prefix, packages, failures } = request;
  if (listed === undefined) return () => false;
  const present = [...packages.map(({ binding }) => binding), ...failures].map(({ id }) => id);
  const wanted = new Set([...listed, ...present, ...platformIds(prefix)]);
  return (id) => !wanted.has(id);
}

function summarize({
  version,
  update,
}: ChangeSummary): Pick<BindingResult, "status" | "bindingVersion" | "changes"> {
  if (!update) return { status: "new", bindingVersion: version };
  return { status: "updated", bindingVersion: version, changes: update.counts };
}
