import { readBlobs, readCommit } from "../git/objects.js";
import type { Branch } from "../git/read-branches.js";
import type { KnownPullRequest } from "../backends/backend.js";
import { pathInBinding, reportFile } from "../files/layout.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import type { Proposal } from "../model/plan.js";
import { blocks, code } from "../report/markdown.js";
import { reportLimit } from "../report/report.js";
import { labelsOf } from "./labels.js";
import { readMessage } from "./trailers.js";

/** Each line is one binding's verdict, so this many always fit in a pull request's body. */
const briefLines = 100;

/**
 * Proposals for branches that an interrupted run pushed without finishing their pull requests.
 * `others` are the branches that this run has planned anyway, and are skipped.
 */
export async function resumeBranches(
  monorepo: Monorepo,
  pullRequests: KnownPullRequest[],
  others: { branch: string }[],
): Promise<Proposal[]> {
  const planned = new Set(others.map(({ branch }) => branch));
  const isFinished = ({ name, tip }: Branch): boolean =>
    pullRequests.some(
      ({ branch, metadata, state, labels }) =>
        branch === name &&
        metadata?.commit === tip &&
        (state !== "open" || labelsOf([]).every((label) => labels.includes(label))),
    );
  const proposals: Proposal[] = [];
  for (const branch of monorepo.branches) {
    if (branch.merged || branch.edited || planned.has(branch.name) || isFinished(branch)) continue;
    proposals.push(await proposalFromBranch(monorepo, branch));
  }
  return proposals;
}

/** Describes one of Bindery's own branches from its commit alone. */
async function proposalFromBranch({ backend }: Monorepo, branch: Branch): Promise<Proposal> {
  const { name, tip, bindings, changes } = branch;
  const { body, ...described } = readMessage((await readCommit(backend.directory, tip)).message);
  const paths = bindings.map((id) => pathInBinding(id, reportFile));
  const blobs = changes.flatMap(({ path, after }) => (paths.includes(path) && after ? after : []));
  const full = blocks(...(await readBlobs(backend.directory, blobs)));
  const brief = blocks(
    `Each binding's ${code(reportFile)} in this change has the details.`,
    body.split("\n").slice(0, briefLines).join("\n\n"),
  );
  const report = full !== "" && full.length <= reportLimit ? full : brief;
  // No real digest is "unknown", so the next run that checks the whole change rewrites the report.
  const provisional = { report, cautions: "unknown", partial: true };
  return { branch: name, action: "keep", tip, bindings, ...described, ...provisional };
}
