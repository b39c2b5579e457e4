import { expect, test } from "vitest";
import { formatStepSummary } from "../../pipeline/format/step-summary.js";

test("a step summary stays within 1 MiB, and says what it left out", () => {
  const pullRequests = Array.from({ length: 30 }, (_, at) => ({
    ...{ branch: `bindery/P${at}`, title: `Add P${at}`, action: "create", bindings: [] },
    report: `${"→".repeat(50_000)} The end.`,
  }));
  const lists = [
    "packages",
    "platform",
    "removals",
    "dropped",
    "warnings",
    "deferred",
    "notices",
    "youngReleases",
    "merged",
    "newerMajors",
  ];
  const summary = formatStepSummary({
    ...Object.fromEntries(lists.map((key) => [key, []])),
    ...{ repository: "repo", compiler: null, dryRun: true, pullRequests },
  } as never);
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(2 ** 20);
  expect(summary.match(/The end\./g)).toHaveLength(6);
  expect(summary).toContain("24 more sections did not fit");
});
