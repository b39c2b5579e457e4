import type { PackageResult, ProposedChange, RunResult } from "../run/run-result.js";
import { columns, counted, indent, printable, shortPath } from "./text.js";

const statuses = ["new", "updated", "unchanged", "failed"] as const;
const errorsShown = 5;

/** What a run did, why anything failed, and what a person does next. */
export function formatSummary(result: RunResult): string {
  const { packages, platform, pullRequests, removals, dropped, dryRun } = result;
  // A platform binding gets a row only when it needs a review or has failed.
  const notable = platform.filter(({ branch, status }) => branch ?? status === "failed");
  const rows = [...notable.map((part) => ({ ...part, name: part.id })), ...packages];
  const sections = [
    columns(rows.map((row) => [row.status, row.name, row.version ?? "", changesOf(row)])),
    ...rows.map(({ name, error }) =>
      error === undefined ? "" : `${name} failed:\n${indent(error)}`,
    ),
    ...[...platform, ...packages].flatMap(describeBrokenFiles),
    describeUnusedOverrides(result),
    ...result.merged.map(
      ({ title, url }) =>
        `${dryRun ? "Would merge" : "Merged"}: ${title}${url ? `\n  ${url}` : ""}`,
    ),
    repositoryLine(result),
    ...pullRequests.map(describeBranch),
    ...result.deferred.map(
      ({ branch, title, state, reason }) => `${branch}: ${title}\n  ${state}: ${reason}`,
    ),
    ...result.youngReleases.map(
      ({ name, version, due }) => `${name} ${version} reaches minimumReleaseAge at ${due}.`,
    ),
    ...result.newerMajors.map(
      ({ name, version, range }) =>
        `${name} ${version} is a newer major, outside the manifest's ${range}.`,
    ),
    ...removals.map(
      ({ branch, reason }) => `${dryRun ? "Would remove" : "Removed"} ${branch}: ${reason}`,
    ),
    ...dropped.map(
      (id) =>
        `${id} is no longer in the manifest. Its folder stays until its retirement is merged.`,
    ),
    ...result.notices,
    result.dashboard && `Dashboard: ${result.dashboard.url}`,
    totals(result),
  ];
  return `${printable(sections.filter(Boolean).join("\n\n"))}\n`;
}

function describeBrokenFiles({ id, brokenFiles }: PackageResult): string[] {
  return brokenFiles.map(({ file, errors }) => {
    const more = errors.length > errorsShown ? [`and ${errors.length - errorsShown} more`] : [];
    return `${id}/${file} does not compile:\n${indent([...errors.slice(0, errorsShown), ...more].join("\n"))}`;
  });
}

function describeUnusedOverrides({ packages, warnings }: RunResult): string {
  const lines = [
    ...packages.flatMap(({ name, overrideProblems }) =>
      overrideProblems.map((text) => `${name}: ${text}`),
    ),
    ...warnings,
  ];
  return lines.length === 0 ? "" : `Overrides that have no effect:\n${indent(lines.join("\n"))}`;
}

function changesOf({ changes, bindingVersion = "" }: PackageResult): string {
  if (!changes) return "";
  const { added, removed, changed, bump, regressions } = changes;
  const worse = regressions > 0 ? `, ${counted(regressions, "regression")}` : "";
  return `${added} added, ${removed} removed, ${changed} changed${worse}: ${bump}, binding ${bindingVersion}`;
}

function repositoryLine({ repository, created, dryRun, pullRequests }: RunResult): string {
  const place = shortPath(repository);
  const { length } = pullRequests;
  const branches = length === 1 ? "1 branch" : `${length} branches`;
  const creation = `${dryRun ? "Would create" : "Created"} the monorepo ${place}. `;
  const waiting =
    length === 0
      ? `Nothing to merge in ${place}.`
      : `${branches} ${dryRun ? "would be up for review" : "to review"}${created ? "" : ` in ${place}`}:`;
  return `${created ? creation : ""}${waiting}`;
}

function describeBranch({
  branch,
  title,
  reason,
  notMerged,
  url,
  reportFile,
  mergeCommand,
}: ProposedChange): string {
  return [
    `${branch}: ${title}`,
    reason && `  held:   ${reason}`,
    notMerged && `  not merged: ${notMerged}`,
    url && `  review: ${url}`,
    reportFile && `  report: ${shortPath(reportFile)}`,
    mergeCommand && `  merge:  ${mergeCommand}`,
  ]
    .filter(Boolean)
    .join("\n");
}

function totals({ packages, compiler, dryRun }: RunResult): string {
  const tally = statuses.flatMap((wanted) => {
    const { length } = packages.filter(({ status }) => status === wanted);
    return length === 0 ? [] : [`${length} ${wanted}`];
  });
  return [
    `${counted(packages.length, "package")}${tally.length > 0 ? ": " : ""}${tally.join(", ")}.`,
    compiler === null ? "Nothing was compiled." : `Verified with ${compiler}.`,
    ...(dryRun ? ["This was a dry run, so the monorepo is as it was."] : []),
  ].join(" ");
}
