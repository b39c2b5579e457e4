import type { Measures } from "../../converter/model/binding.js";
import type { LostExample } from "../../converter/model/examples.js";
import type {
  BindingResult,
  BrokenFile,
  NewerMajor,
  Outcome,
  Plan,
  Proposal,
  Review,
  YoungRelease,
} from "../../publish/publish.js";
import type { Build, Timings } from "../build/build.js";

/** What `run` returns and `--json` writes. */
export interface RunResult extends Pick<
  Outcome,
  "defaultBranch" | "created" | "deferred" | "dropped" | "notices" | "dashboard"
> {
  /** An absolute path, or the URL. */
  repository: string;
  dryRun: boolean;
  /** Null when nothing was compiled. */
  compiler: string | null;
  /** Entries of the manifest's own `map` that match nothing in any package. */
  warnings: string[];
  packages: PackageResult[];
  platform: PackageResult[];
  pullRequests: ProposedChange[];
  /** What `automerge` merged, or in a dry run would merge. These are not in `pullRequests`. */
  merged: ProposedChange[];
  youngReleases: YoungRelease[];
  newerMajors: NewerMajor[];
  removals: Pick<Plan["removals"][number], "branch" | "reason">[];
}

export interface PackageResult extends BindingResult, Partial<Omit<Measures, "losses">> {
  losses: Measures["losses"];
  warnings: string[];
  /** The warnings about overrides that have no effect. */
  overrideProblems: string[];
  brokenFiles: BrokenFile[];
  /** Absent when there are none. */
  lostExamples?: LostExample[];
  timings: Timings;
  pullRequest: ProposedChange | null;
}

/** A branch to review. A dry run gives `report` in place of a report file and a merge command. */
export type ProposedChange = Pick<
  Proposal,
  "branch" | "action" | "reason" | "bindings" | "title" | "notMerged"
> &
  Partial<Review & Pick<Proposal, "report">>;

export function toRunResult(
  facts: Pick<RunResult, "repository" | "compiler" | "warnings">,
  builds: Build[],
  plan: Plan,
  outcome: Outcome | undefined,
): RunResult {
  const { defaultBranch, packages, platform, deferred, removals, dropped, notices } =
    outcome ?? plan;
  const { pullRequests, merged } = outcome ?? {
    pullRequests: plan.proposals.filter(({ automerge }) => !automerge).map(toProposedChange),
    merged: plan.proposals.filter(({ automerge }) => automerge).map(toProposedChange),
  };
  const changes: ProposedChange[] = [...pullRequests, ...merged];
  const byId = new Map(builds.map((build) => [build.id, build]));

  function withBuildDetails(result: BindingResult): PackageResult {
    const { candidate, warnings = [], timings = {} } = byId.get(result.id) ?? {};
    const pullRequest = changes.find(({ branch }) => branch === result.branch) ?? null;
    return {
      ...result,
      losses: {},
      ...candidate?.binding.measures,
      warnings,
      overrideProblems: candidate?.binding.overrides?.problems ?? [],
      brokenFiles: candidate?.brokenFiles ?? [],
      lostExamples: candidate?.lostExamples,
      timings,
      pullRequest,
    };
  }

  return {
    ...facts,
    defaultBranch,
    dryRun: outcome === undefined,
    created: plan.setup !== null,
    packages: packages.map(withBuildDetails),
    platform: platform.map(withBuildDetails),
    pullRequests,
    merged,
    deferred,
    youngReleases: plan.dashboard.youngReleases ?? [],
    newerMajors: plan.dashboard.newerMajors ?? [],
    removals: removals.map(({ branch, reason }) => ({ branch, reason })),
    dropped,
    notices,
    dashboard: outcome?.dashboard,
  };
}

function toProposedChange(proposal: Proposal): ProposedChange {
  const { branch, action, reason, bindings, title, notMerged, report, number, url } = proposal;
  return { branch, action, reason, bindings, title, notMerged, report, number, url };
}
