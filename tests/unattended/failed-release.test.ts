// The dashboard and the catch-up workflow each tell of a release that did not succeed.
import { chmod } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { bot } from "../github/fixtures.js";
import { readWorkflow, runWorkflow } from "../night/actions.js";
import { tryExec } from "../support/exec.js";
import { scratchDirectory } from "../support/files.js";

/** A run from one hour of a day to another. Without a conclusion, it is still going. */
const run = (conclusion: string, id: number, until = id) => ({
  id,
  status: conclusion ? "completed" : "in_progress",
  conclusion,
  created_at: `2027-01-01T0${id}:00:00Z`,
  updated_at: `2027-01-01T0${until}:30:00Z`,
  html_url: `runs/${id}`,
});
const cases = [
  ["no release yet", [], undefined],
  ["a failure that was made up for", [run("success", 2), run("failure", 1)], undefined],
  ["a timeout", [run("", 9), run("cancelled", 2, 7), run("success", 1)], "runs/2"],
  ["a replaced run", [run("", 3), run("cancelled", 2, 3), run("success", 1)], undefined],
  ["a failure before that", [run("", 3), run("cancelled", 2, 3), run("failure", 1)], "runs/1"],
] as const;
const failedIn = (text: string) => /release.* failed: (\S+)/.exec(text)?.[1];

const github = await bot();

test.for(cases)("the dashboard after %s", async ([, runs, failed]) => {
  github.merging.releases = [...runs];
  await github.run([]);
  expect(failedIn((await github.dashboard()).body)).toBe(failed);
});

// As the real one does, it gives the fields that are asked for to the filter.
const bin = await scratchDirectory({
  gh: `#!/bin/sh
[ "$1 $2" = "run list" ] || exec echo "gh $*"
for next; do
  case $flag in --json) fields=$next ;; --jq) filter=$next ;; esac
  flag=$next
done
echo "$RUNS" | jq -r "map({$fields}) | $filter"
`,
});
await chmod(join(bin, "gh"), 0o755);
const hasJq = (await tryExec("sh", ["-c", "command -v jq"])).code === 0;

test.skipIf(!hasJq).for(cases)("the catch-up after %s", async ([, runs, failed]) => {
  const listed = runs.map(({ id, created_at, updated_at, html_url, ...rest }) => ({
    ...rest,
    ...{ databaseId: id, createdAt: created_at, updatedAt: updated_at, url: html_url },
  }));
  const [{ result, log }] = await runWorkflow(await readWorkflow("bindings-catch-up.yml"), {
    context: { github: {} },
    env: { PATH: bin + delimiter + process.env.PATH, RUNS: JSON.stringify(listed) },
  });
  expect(log).toContain("gh workflow run bindings-release.yml");
  expect([result, failedIn(log)]).toEqual([failed ? "failure" : "success", failed]);
});
