import fc from "fast-check";
import { marked } from "marked";
import { expect, test } from "vitest";
import type { Mapping } from "../../converter/binding.js";
import { bindingFolder } from "../../publish/binding-folder.js";
import { printReport, reportLimit } from "../../publish/report/report.js";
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
  expect(report).toMatch(/^\*\*New:\*\*.*… and \d+ more\n/s);
  expect(report.split("<details>")).toHaveLength(report.split("</details>").length);
});

test("text from a package adds no markup to a report or a README, and mentions nobody", () => {
  const pieces = ["`", "```", "\n", "\n\n", "\r", " ", "|", "<b>", "</details>", "[a](b)", "\\"];
  const more = ["# ", "- ", "1. ", "**", "_", "~~", "&amp;", "@team", "fixes #1", "---", "\0", ">"];
  const texts = fc.array(fc.constantFrom(...pieces, ...more, "word"), { minLength: 1 });
  const tags = (markdown: string) => marked(markdown, { async: false }).match(/<\/?\w+/g);
  const render = (text: string) => {
    const mappings = [mapping(text, `Exports.f: ${text}`, { typescript: text, losses: [] })];
    const change = asNew("Chalk", [...mappings, mapping(text, null)], [text]);
    const npm = { ...change.npm, description: text, license: text };
    const readme = bindingFolder({ ...change, npm }).find((file) => file.path === "README.md");
    return { report: printReport([change], {}), readme: readme!.text };
  };
  const plain = render("word");

  fc.assert(
    fc.property(texts, (parts) => {
      const { report, readme } = render(`${parts.join("")}word`);
      expect(tags(report)).toEqual(tags(plain.report));
      expect(tags(readme)).toEqual(tags(plain.readme));
      const outsideCode = marked(report, { async: false }).replace(/<code>.*?<\/code>/g, "");
      expect(outsideCode).not.toMatch(/@team|#1/);
    }),
    { numRuns: 300 },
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
    /^\*\*Fix before merging:\*\* 1 hand-written file does not compile.*\n\n`Bindery.View\/Extensions.fs`\n\n````text\n/,
  );
  expect(state).toContain("… and 2 more");
});
