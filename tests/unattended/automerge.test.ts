import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { bot } from "../github/fixtures.js";
import { candidate, failure, mapping, workspace } from "../publish/fixtures.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { ids, section } from "../support/github.js";

const run = "unit -> string";
const patch = (part: string, more = {}) => candidate(part, { version: "3.0.1", ...more });
const minor = (part: string) => candidate(part, { version: "3.1.0", api: { run, stop: run } });
const policy = (automerge: string, parts: string) => ({
  policies: Object.fromEntries(ids(...parts).map((id) => [id, { automerge }])),
});
const all = (parts: string) => [...parts].map((part) => candidate(part));
const mergedIn = ({ merged }) => merged.flatMap(({ bindings }) => bindings);
const reasons = ({ pullRequests }) => pullRequests.map(({ notMerged }) => notMerged);

test.concurrent("a verdict up to the chosen one is merged, into the working tree too", async () => {
  const repo = await workspace();
  await repo.publish(all("ABCDE"));
  const updates = [
    patch("A"),
    minor("B"),
    minor("C"),
    patch("D", { api: { go: run } }),
    patch("E"),
    candidate("F"),
  ];
  const policies = {
    ...policy("compatible", "AB").policies,
    ...policy("additive", "CDF").policies,
  };
  const outcome = await repo.run(updates, { policies });
  expect(mergedIn(outcome)).toEqual(ids("A", "C"));
  expect(reasons(outcome)).toEqual([
    'The verdict on Bindery.B is "Additive".',
    'The verdict on Bindery.D is "Breaking".',
    undefined,
    undefined,
  ]);
  expect(await readFile(join(repo.path, "bindings/Bindery.C/Bindery.C.fs"), "utf8")).toContain(
    "stop",
  );
  expect(await repo.git("status", "--porcelain")).toBe("");
  const next = await repo.run(updates, { policies });
  expect([next.merged, next.removals, next.packages[2].status]).toEqual([[], [], "unchanged"]);
  for (const { branch } of next.pullRequests) await repo.merge(branch);
});

test.concurrent("whatever leads a report keeps an update for a person", async () => {
  const repo = await workspace();
  const withEntries = (each, ...entries: string[]) => ({
    ...each,
    inputs: { converter: "", platform: "", manifest: "", entries },
  });
  await repo.publish([
    ...all("ABCDEGHIJM"),
    patch("F"),
    candidate("K", { uses: ["J"] }),
    withEntries(candidate("L"), ".", "./empty"),
    candidate("N", { uses: ["M"] }),
  ]);
  await repo.commit({ "bindings/Bindery.I/README.md": "Ours\n" });
  const worse = patch("B");
  worse.binding.mappings = [mapping("run", `Exports.run: ${run}`, { losses: ["rejected"] })];
  const lost = { file: "README.md", title: "Use", fsharp: "run ()", reason: "No." };
  const outcome = await repo.run(
    [
      { ...patch("A"), compiler: null },
      worse,
      { ...patch("C"), lostExamples: [lost] },
      patch("D", { license: "GPL-3.0-only" }),
      patch("E", { deprecated: "Use another." }),
      candidate("F"),
      { ...patch("G"), brokenFiles: [{ file: "tests/A.fs", errors: ["No."] }] },
      patch("H", { binding: { overrides: { problems: ["No."], mappedTypes: [], idleMaps: [] } } }),
      patch("I"),
      patch("J"),
      withEntries(patch("L"), "."),
      patch("M"),
      { ...candidate("N", { uses: ["M"] }), compiler: null },
    ],
    { ...policy("additive", "ABCDEFGHIJKLMN"), failures: [failure("K")] },
  );
  expect(outcome.merged).toEqual([]);
  expect(reasons(outcome)).toEqual([
    "Bindery.A was not compiled.",
    "Bindery.B has a regression.",
    "Bindery.C loses an example.",
    "Bindery.D has a changed licence.",
    "Bindery.E has a deprecated release.",
    "Bindery.F has a downgrade.",
    "Bindery.G/tests/A.fs does not compile with it.",
    "Bindery.H has an override with no effect.",
    "Bindery.I has edits by hand in its generated files, which this undoes.",
    "Bindery.K was not compiled against it.",
    "Bindery.L loses an entry point.",
    "Bindery.N was not compiled against it.",
  ]);
});

test.concurrent("a person's commit and uncommitted work each stop one merge", async () => {
  const repo = await workspace();
  await repo.publish(all("ABC"));
  const updates = [patch("A"), patch("B"), patch("C")];
  await repo.run(updates);
  await repo.git("switch", "bindery/Bindery.A");
  await repo.git("commit", "--amend", "--no-edit");
  await repo.git("switch", "main");
  await writeFiles(repo.path, { "bindings/Bindery.B/README.md": "Not yet saved\n" });
  const outcome = await repo.run(updates, policy("compatible", "ABC"));
  expect(mergedIn(outcome)).toEqual(ids("C"));
  expect(reasons(outcome).join("\n")).toMatch(/somebody else's commit.*\n.*Bindery.B\/README.md/);
  expect(await repo.git("status", "--porcelain")).toBe("M bindings/Bindery.B/README.md");
});

test.concurrent("a plain remote is merged by a push, unless its rules refuse that", async () => {
  const server = await workspace(await scratchDirectory());
  await server.git("init", "--bare", "--initial-branch=main");
  const night = (packages) =>
    server.run(packages, policy("additive", "A"), pathToFileURL(server.path).href);
  await night(all("A"));
  await server.git("branch", "--force", "main", "bindery/Bindery.A");
  expect(mergedIn(await night([patch("A")]))).toEqual(ids("A"));
  expect(await server.branches()).toEqual(["main"]);
  const hook = '#!/bin/sh\n[ "$1" != refs/heads/main ] || { echo protected branch; exit 1; }\n';
  await writeFile(join(server.path, "hooks/update"), hook, { mode: 0o755 });
  expect(reasons(await night([minor("A")]))).toEqual([expect.stringContaining("protected branch")]);
});

/** A GitHub with these bindings merged, and nights that use a workflow's own token. */
async function publishedOnGitHub(parts: string, options = {}) {
  const github = await bot(options);
  await github.run(all(parts));
  for (const pull of await github.pulls()) await github.squash(pull);
  const env = {
    GITHUB_TOKEN: github.token,
    BINDERY_WRITE_INTERVAL: "0",
    GITHUB_API_URL: `${github.origin}/api/v3`,
    GITHUB_REPOSITORY: "acme/bindings",
  };
  const night = (packages, more = {}) =>
    github.run(packages, { ...policy("additive", parts), ...more }, { env });
  return { ...github, night };
}

test.concurrent("on GitHub it merges past the limit, and starts the release", async () => {
  const github = await publishedOnGitHub("AB");
  const limit = { maxOpenPullRequests: 1 };
  const newerMajors = [{ id: "Bindery.A", name: "a", version: "4.0.0", range: "^3" }];
  await github.night(all("ABN"), { ...limit, newerMajors });
  expect(section(await github.dashboard(), "Newer majors")).toContain(
    "`a@4.0.0` is outside the manifest's `^3`.",
  );
  github.faults.push({ on: /^PUT .*merge/, after: true, status: 502 });
  const outcome = await github.night([patch("A"), minor("B"), candidate("N")], limit);
  expect(mergedIn(outcome)).toEqual(ids("A", "B"));
  expect(await github.git("show", "main:bindings/Bindery.B/Bindery.B.fs")).toContain("stop");
  expect(await github.git("branch", "--format=%(refname:short)")).toBe("bindery/Bindery.N\nmain");
  expect(github.merging.dispatches.splice(0)).toEqual([
    "bindings-release.yml main",
    "bindings-site.yml main",
  ]);
  expect(section(await github.dashboard(), "Open").match(/Bindery\.\w/g)).toEqual(["Bindery.N"]);

  // Another token's merge starts the release by itself.
  expect(mergedIn(await github.run([minor("A")], policy("additive", "A")))).toEqual(ids("A"));
  expect(github.merging.dispatches).toEqual([]);

  github.faults.push({ on: /dispatches/, status: 403 });
  const { notices } = await github.night([
    candidate("A", { version: "3.2.0", api: { run, stop: run } }),
  ]);
  expect(notices.join()).toContain('"actions: write"');
});

const build = {
  id: 1,
  name: "Build",
  path: ".github/workflows/bindings-build.yml",
  event: "workflow_dispatch",
  status: "completed",
};
const unapproved = { ...build, event: "pull_request", conclusion: "action_required" };

test.concurrent(
  "a check that has not passed stops the merge, though none is required",
  async () => {
    const github = await publishedOnGitHub("A");
    const night = async (checks) => {
      const usual = { stateOf: () => "unstable", runs: [unapproved], statuses: [], checkRuns: [] };
      Object.assign(github.merging, usual, checks);
      return reasons(await github.night([patch("A")])).join();
    };
    const tests = { ...build, name: "Tests", path: "tests.yml", conclusion: "cancelled" };
    expect(await night({ runs: [unapproved, tests] })).toBe(
      "The workflow `Tests` was cancelled or ran out of time.",
    );
    const [red, green] = ["error", "success"].map((state) => ({ context: "lint", state }));
    expect(await night({ statuses: [red, green] })).toBe("The check `lint` failed.");
    const scan = { name: "scan", status: "completed", conclusion: "timed_out" };
    expect(await night({ checkRuns: [scan] })).toBe("The check `scan` failed.");
    github.faults.push({ on: /check-runs/, status: 403 });
    expect(await night({})).toContain("the token needs `checks: read`");
    expect(await night({ runs: [] })).toBe("Its checks have not all passed.");
    expect(github.merging.dispatches).toEqual([]);
    expect(await night({ statuses: [green, red] })).toBe("");
  },
);

test.concurrent("a cancelled build is started again, once a night", async () => {
  const github = await publishedOnGitHub("A");
  const { merging } = github;
  const cancelled = { conclusion: "cancelled", status: "completed" };
  Object.assign(merging, {
    stateOf: () => "blocked",
    runs: [unapproved, { ...build, ...cancelled, id: 2, check_suite_id: 7 }],
    checkRuns: [{ ...cancelled, name: "build", check_suite: { id: 7 } }],
    statuses: [{ context: "build", state: "failure" }],
  });
  expect(reasons(await github.night([patch("A")]))).toEqual([
    "The workflow `Build` was cancelled or ran out of time.",
  ]);
  expect(merging.dispatches.splice(0)).toEqual(["bindings-build.yml bindery/Bindery.A"]);
  merging.stateOf = () => {
    if (merging.dispatches.length > 0) merging.runs[2] = { ...build, id: 3, conclusion: "success" };
    return "unstable";
  };
  expect(mergedIn(await github.night([patch("A")]))).toEqual(ids("A"));
});

test.concurrent("branch protection is respected, and a required build is started", async () => {
  const github = await publishedOnGitHub("A");
  const { merging } = github;
  const night = async (state, ...runs) => {
    Object.assign(merging, { stateOf: () => state, runs });
    return reasons(await github.night([patch("A")])).join();
  };
  expect(await night("blocked", { ...build, conclusion: "success" })).toMatch(
    /^Branch protection requires/,
  );
  expect(section(await github.dashboard(), "Open")).toContain("Not merged: Branch protection");
  expect(await night("unstable", { ...build, conclusion: "failure" })).toBe(
    "The workflow `Build` failed.",
  );
  await github.inClone("main", (_, path) => writeFiles(path, { NOTES: "" }));
  expect(await night("behind")).toMatch(/up to date/);
  expect(await github.git("rev-parse", "bindery/Bindery.A^")).toBe(await github.tipOf("main"));
  expect([github.requests.filter((line) => line.startsWith("PUT")), merging.dispatches]).toEqual([
    [],
    [],
  ]);

  // The pull request's own run waits for approval. The dispatched one passes after a while.
  merging.runs = [unapproved];
  let polls = 0;
  merging.stateOf = () => {
    if (merging.dispatches.length > 0 && polls++ === 1)
      merging.runs.push({ ...build, status: "in_progress" });
    if (polls <= 8) return "blocked";
    merging.runs[1] = { ...build, conclusion: "success" };
    return "unstable";
  };
  const outcome = await github.night([patch("A")]);
  expect(mergedIn(outcome)).toEqual(ids("A"));
  expect(merging.dispatches.slice(0, 2)).toEqual([
    "bindings-build.yml bindery/Bindery.A",
    "bindings-release.yml main",
  ]);
});

test.concurrent("a commit that arrives just before the merge is not merged", async () => {
  const github = await publishedOnGitHub("A");
  const before = await github.tipOf("main");
  github.merging.stateOf = async () => {
    await github.inClone("bindery/Bindery.A", (_, path) => writeFiles(path, { NOTES: "" }));
    return "clean";
  };
  expect(reasons(await github.night([patch("A")]))).toEqual([expect.stringContaining("409")]);
  expect(await github.tipOf("main")).toBe(before);
});

test.concurrent(
  "updates that change no F# share a pull request, and stay closed with it",
  async () => {
    const github = await publishedOnGitHub("ABCDE", { pageSize: 2 });
    const updates = [patch("A"), patch("B"), minor("C"), patch("D", { license: "MIT" })];
    const sharing = { groupUnchangedCode: true };
    await github.run(updates, sharing);
    expect(await github.opened()).toEqual([...ids("C", "D"), "unchanged-code"]);
    const shared = await github.pull("unchanged-code");
    expect(shared.title).toMatch(/^No F# changes: Update Bindery.A .* with 1 other binding/);

    await github.decline(shared);
    await github.git("branch", "-D", shared.head.ref);
    const outcome = await github.night([...updates, patch("E")], sharing);
    expect(outcome.merged.map(({ branch }) => branch)).toEqual([
      "bindery/Bindery.C",
      "bindery/unchanged-code-automerge",
    ]);
    const later = await github.night([...updates, patch("E")], sharing);
    expect(later.deferred.map(({ state, bindings }) => [state, ...bindings])).toEqual([
      ["ignored", "Bindery.A"],
      ["ignored", "Bindery.B"],
    ]);
  },
);

test.concurrent(
  "a night does not read every pull request, and still knows what was closed",
  async () => {
    const github = await publishedOnGitHub("", { pageSize: 2 });
    await github.run(all("ABCDEFGH"));
    for (const pull of await github.pulls())
      await (pull.number === 2 ? github.decline(pull) : github.squash(pull));
    await github.git("branch", "-D", "bindery/Bindery.A");
    await github.run(all("ABCDEFGH"));
    github.requests.length = 0;
    expect((await github.run(all("ABCDEFGH"))).deferred).toMatchObject([
      { state: "ignored", number: 2 },
    ]);
    expect(
      github.requests.flatMap((line) => /^GET \/pulls\?.*?(state=\w+)/.exec(line)?.[1] ?? []),
    ).toEqual(["state=all", "state=open", "state=closed"]);
  },
);

test.concurrent("a closed update is remembered behind its shared branch's later ones", async () => {
  const github = await publishedOnGitHub("AB", { pageSize: 1 });
  const sharing = { groupUnchangedCode: true };
  const b = (version: string) => candidate("B", { version });
  for (const update of [b("3.0.1"), patch("A"), b("3.0.2")]) {
    await github.run([update], sharing);
    await github.decline(await github.pull("unchanged-code"));
    await github.git("branch", "-D", "bindery/unchanged-code");
  }
  await github.run([b("3.0.3")], sharing);
  const outcome = await github.run([patch("A"), b("3.0.3")], {
    ...sharing,
    ...policy("compatible", "A"),
  });
  expect(outcome.merged).toEqual([]);
  expect(outcome.deferred).toMatchObject([{ state: "ignored", bindings: ids("A") }]);
});

test.concurrent("an update does not wait for an unrelated one on the shared branch", async () => {
  const repo = await workspace();
  await repo.publish(all("ABC"));
  const night = async (parts: string, more = {}) => {
    const updates = [...parts].map((part) => patch(part));
    const { pullRequests } = await repo.run(updates, { groupUnchangedCode: true, ...more });
    return pullRequests.map(({ action, branch, bindings }) =>
      [action, branch, ...bindings].join(" "),
    );
  };
  await night("AB");
  const before = await repo.refs();
  await night("", { failures: [failure("A"), failure("B")] });
  expect(await repo.refs()).toEqual(before);
  // As with `--only`.
  expect(await night("C")).toEqual(["create bindery/Bindery.C Bindery.C"]);
  expect(await night("BC", { failures: [failure("A")] })).toEqual([
    "replace bindery/unchanged-code Bindery.B Bindery.C",
  ]);
  expect(await night("ABC")).toEqual([
    "replace bindery/unchanged-code Bindery.A Bindery.B Bindery.C",
  ]);
});

test.concurrent("after a closed pull request, the next release waits for its day", async () => {
  const github = await publishedOnGitHub("A");
  const late = { policies: { "Bindery.A": { waitsUntil: "2027-03-08", isOverdue: true } } };
  await github.run([patch("A")], late);
  await github.decline(await github.pull("Bindery.A"));
  expect((await github.run([minor("A")], late)).deferred).toMatchObject([{ state: "waiting" }]);
});

test.concurrent("many open branches do not cost a request each", async () => {
  const github = await bot({ pageSize: 3 });
  await github.run(all("ABCD"));
  github.requests.length = 0;
  await github.run(all("ABCD"));
  expect(github.requests.filter((line) => line.includes("state=closed"))).toEqual([
    expect.not.stringContaining("head="),
  ]);
});
