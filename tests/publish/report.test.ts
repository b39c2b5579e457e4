import fc from "fast-check";
import { marked } from "marked";
import { expect, test } from "vitest";
import type { Mapping } from "../../converter/model/binding.js";
import { bindingFolder } from "../../publish/files/binding-folder.js";
import { extendChangelog } from "../../publish/report/changelog.js";
import { printComparison, printReport, reportLimit } from "../../publish/report/report.js";
import { compare } from "../diff/compare.js";
import { candidate, mapping, workspace } from "./fixtures.js";

const asNew = (part: string, mappings: Mapping[], warnings: string[] = []) => ({
  ...candidate(part, { binding: { mappings, warnings } }),
  id: `Bindery.${part}`,
  version: "1.0.0",
  edits: [],
});

test("an update's report gives the verdict, then each mapping before and after", async () => {
  const before = [
    mapping("clean", "Exports.clean: version: string -> string"),
    mapping("major", "Exports.major: unit -> obj", { losses: ["unresolved"] }),
    mapping("parse", "Exports.parse: unit -> SemVer", { typescript: "function parse(): SemVer" }),
    mapping("valid", "Exports.valid: unit -> bool", { interop: 'Import("valid", "semver")' }),
  ];
  const after = [
    mapping("coerce", "Exports.coerce: unit -> string"),
    mapping("major", "Exports.major: unit -> float"),
    mapping("parse", "Exports.parse: unit -> obj", {
      typescript: "function parse(): object",
      losses: ["any-object"],
    }),
    mapping("valid", "Exports.valid: unit -> bool", {
      interop: 'Import("default.valid", "semver")',
    }),
  ];
  const repo = await workspace();
  await repo.publish([candidate("Semver", { binding: { mappings: before } })]);
  const next = candidate("Semver", { version: "4.0.0", binding: { mappings: after } });
  next.binding.measures.fidelity = { kept: 2, total: 3 };
  next.binding.measures.losses = { "any-object": 1 };

  const { proposals } = await repo.plan([next]);
  await expect(proposals[0]?.report).toMatchFileSnapshot("expected/update-report.md.txt");
});

test("a binding that was not compiled says so", () => {
  expect(printReport([{ ...asNew("Chalk", []), compiler: null }], {})).toContain("Not compiled");
});

test.each([1, 30, 300])("the report on %i large bindings fits in a pull request", (count) => {
  const long = "x".repeat(2000);
  const mappings = Array.from({ length: 100 }, (_, index) =>
    mapping(`${long}${index}`, long, { typescript: long, losses: ["unresolved"] }),
  );
  const changes = Array.from({ length: count }, (_, index) => asNew(`P${index}`, mappings));
  const report = printReport(changes, {});
  expect(report.length).toBeLessThanOrEqual(reportLimit);
  expect(report).toMatch(/^\*\*New:\*\*.*REPORT\.md/s);
  expect(report.split("<details")).toHaveLength(report.split("</details>").length);
});

test("a long report drops the least important first, and the full one drops nothing", async () => {
  const many = (prefix, fsharp) =>
    Array.from({ length: 60 }, (_, index) => {
      const name = `${prefix}${index}`;
      return mapping(name, `Exports.${name}: ${fsharp(index)}`, {
        typescript: "x".repeat(300) + fsharp(index),
      });
    });
  const parts = Array.from({ length: 12 }, (_, index) => `P${index}`);
  const bindings = (mappings) =>
    parts.map((part, index) =>
      candidate(part, { uses: index > 0 ? ["P0"] : [], binding: { mappings } }),
    );
  const repo = await workspace();
  await repo.publish(bindings(many("old", (index) => `Shape${index}`)));
  const next = bindings([
    ...many("old", (index) => (index < 2 ? "obj" : `Shape${index}`)),
    ...many("fresh", () => "string"),
  ]);

  const [{ report, commit }] = (await repo.plan(next)).proposals;
  expect(report.length).toBeLessThanOrEqual(reportLimit);
  expect(report.match(/\+ F# Exports\.old\d: obj/g)).toHaveLength(24);
  expect(report.match(/@@ fresh/g).length).toBeLessThan(12 * 20);
  const full = commit.edits.find(({ path }) => path === "bindings/Bindery.P0/REPORT.md").text;
  expect(full.match(/@@ fresh/g)).toHaveLength(60);
});

test("the link to the full report is the host's", () => {
  const report = printReport([asNew("Chalk", [])], {
    fileUrl: (path) => `https://git.example/${path}`,
  });
  expect(report).toContain("(https://git.example/bindings/Bindery.Chalk/REPORT.md)");
});

test("each version adds to the changelog, and what a person wrote there stays", async () => {
  const repo = await workspace();
  const path = "bindings/Bindery.Chalk/CHANGELOG.md";
  await repo.publish([candidate("Chalk")]);
  const first = await repo.git("show", `main:${path}`);
  await repo.commit({
    [path]: `${first.replace("# Changelog", "# Changes\n\nRead this first.")}\n\nThanks, all.\n`,
  });
  await repo.publish([candidate("Chalk", { version: "4.0.0", api: { start: "bool" } })]);

  expect(await repo.git("show", `main:${path}`)).toBe(
    [
      "# Changes",
      "Read this first.",
      "## 2.0.0",
      "**Breaking**, for `chalk` 3.0.0 → 4.0.0. 1 breaking change, 1 additive.",
      "**Another npm major.** Apps have to install `^4.0.0`, whose behaviour may differ where its types do not.",
      "- **Removed** (1), breaking: `run`\n- **Added** (1): `start`",
      "## 1.0.0",
      "**New**, for `chalk` 3.0.0. 1 value, 0 types, 0 members, 0 losses.",
      "Thanks, all.",
    ].join("\n\n"),
  );
});

test("a person's own REPORT.md is not overwritten", async () => {
  const repo = await workspace();
  await repo.publish([candidate("Chalk")]);
  await repo.commit({ "bindings/Bindery.Chalk/REPORT.md": "My notes" });
  const { packages } = await repo.plan([candidate("Chalk", { api: { start: "bool" } })]);
  expect(packages[0].error).toContain("REPORT.md was not generated by Bindery");
});

test("text from a package adds no markup to a report, a changelog or a README, and mentions nobody", () => {
  const pieces = ["`", "```", "\n", "\n\n", "\r", " ", "|", "<b>", "</details>", "[a](b)", "\\"];
  const more = ["# ", "- ", "1. ", "**", "_", "~~", "&amp;", "@team", "fixes #1", "---", "\0", ">"];
  const texts = fc.array(fc.constantFrom(...pieces, ...more, "word"), { minLength: 1 });
  const html = (markdown: string) => marked(markdown, { async: false });
  const tags = (markdown: string) => html(markdown).match(/<\/?\w+/g);
  const render = (text: string) => {
    const mappings = [mapping(text, `Exports.f: ${text}`, { typescript: text, losses: [text] })];
    const change = asNew("Chalk", [...mappings, mapping(text, null)], [text]);
    const npm = { ...change.npm, description: text, license: text };
    const readme = bindingFolder({ ...change, npm }).find((file) => file.path === "README.md");

    const imports = (from) =>
      Array.from({ length: 40 }, (_, index) =>
        mapping(`${index}${text}`, `Exports.f${index}: bool`, {
          typescript: text,
          interop: `${from}${text}`,
        }),
      );
    const diff = compare(
      { id: change.id, mappings: imports("Old") },
      { id: change.id, mappings: imports("New") },
    );
    const previous = { version: "0.9.0", npm, measures: change.binding.measures };
    const updated = { ...change, update: { ...diff, previous, files: [text], newMajors: [] } };
    const reports = [
      printReport([change], {}),
      printReport([updated], {}),
      printComparison(updated, true),
      extendChangelog(updated),
    ];
    return { reports, readme: readme!.text };
  };
  const plain = render("word");

  fc.assert(
    fc.property(texts, (parts) => {
      const { reports, readme } = render(`${parts.join("")}word`);
      expect(reports.map(tags)).toEqual(plain.reports.map(tags));
      expect(tags(readme)).toEqual(tags(plain.readme));
      for (const report of reports)
        expect(html(report).replace(/<code.*?<\/code>/gs, "")).not.toMatch(/@team|#1/);
    }),
    { numRuns: 200 },
  );
});

test("a change's report names the files that it breaks in a dependent that stays the same", async () => {
  const repo = await workspace();
  const view = candidate("View", { uses: ["State"] });
  await repo.publish([candidate("State"), view, candidate("Other")]);
  const errors = Array.from(
    { length: 7 },
    (_, line) => `Extensions.fs(${line},1): error FS0039: \`\`\``,
  );
  const { proposals } = await repo.plan([
    candidate("State", { api: { walk: "unit -> string" } }),
    { ...view, brokenFiles: [{ file: "Extensions.fs", errors }] },
    candidate("Other", { api: { walk: "unit -> string" } }),
  ]);
  const [other, state] = proposals.map(({ report }) => report);
  expect(other).not.toContain("hand-written");
  expect(state).toMatch(
    /^\*\*Breaking:\*\*.* \*\*Do not merge yet\.\*\*\n\n\*\*Fix before merging:\*\* 1 hand-written file does not compile.*\n\n`Bindery.View\/Extensions.fs`\n\n````text\n/,
  );
  expect(state).toContain("… and 2 more");
});
