// What a report says of the npm release itself, and the one fact that explains many changes.
import { expect, test } from "vitest";
import { printComparison, printReport } from "../../publish/report/report.js";
import { sideBySide } from "../../publish/report/side-by-side.js";
import { title } from "../../publish/report/verdict.js";
import { bind, typingsOf } from "../converter/typings.js";
import { compare, madeFrom } from "./compare.js";

const binding = bind(typingsOf({ pkg: "export function run(): void;" }));

function update(before, after, [old, next] = [binding, binding]) {
  const diff = compare(old, next, before, after);
  const previous = { version: "1.0.0", npm: before.npm, measures: old.measures };
  return {
    id: next.id,
    version: "2.0.0",
    npm: { ...after.npm, sources: after.sources },
    binding: next,
    update: { ...diff, previous, files: [], newMajors: [] },
  };
}
const leadOf = (reported) => printReport([reported], {}).split("\n\n").slice(0, 2).join("\n");
const findingsOf = ({ update }) => update.findings.map(({ rule, path }) => `${rule} ${path}`);

test.each([
  ["1.4.0", "2.0.0", "major"],
  ["0.3.2", "0.4.0", "major"],
  ["0.0.1", "0.0.2", "major"],
  ["2.0.0", "1.9.0", "major"],
  ["0.3.2", "0.3.3", "patch"],
  ["1.4.0", "1.5.0-beta.1", "patch"],
  ["1.4.0", "1.3.0", "patch"],
])("with no change in F#, npm %s → %s is a %s", (before, after, bump) => {
  const { counts } = update(madeFrom({ version: before }), madeFrom({ version: after })).update;
  expect(counts.bump).toBe(bump);
});

test("a new TypeScript is no major of the platform by itself", () => {
  const before = { ...madeFrom({ version: "6.0.3" }), platform: true };
  expect(update(before, madeFrom({ version: "7.0.0" })).update.counts.bump).toBe("patch");
});

test.each([
  [{ version: "2.0.0" }, "**Another npm major.** Apps have to install `^2.0.0`"],
  [{ version: "1.1.0" }, "**A downgrade.** The published binding is for the later `1.2.0`."],
  [{ npm: { license: "BUSL-1.1" } }, "**The licence changed:** none stated → `BUSL-1.1`."],
  [{ npm: { deprecated: "Ask @team" } }, "**This release is deprecated:** `Ask @team`"],
  [
    { others: [{ name: "@types/pkg", version: "8.18.1" }] },
    "Its typings changed: `@types/pkg 8.5.13 → 8.18.1`.",
  ],
  [{ entries: [".", "./v4"] }, "New entry points: `./v4`."],
])("%j leads the report", (changed, sentence) => {
  const same = { version: "1.2.0", others: [{ name: "@types/pkg", version: "8.5.13" }] };
  expect(leadOf(update(madeFrom(same), madeFrom({ ...same, ...changed })))).toContain(sentence);
});

test("a report says when a new release is bound from the old @types", () => {
  const typed = (version: string, typings: string) =>
    madeFrom({ version, others: [{ name: "@types/pkg", version: typings }] });
  const reportOf = (after: object): string =>
    printReport([update(typed("1.0.0", "1.0.5"), after)], {});
  expect(reportOf(typed("1.0.1", "1.0.5"))).toContain(
    "Both versions are bound from `@types/pkg 1.0.5`",
  );
  for (const after of [typed("1.0.1", "1.0.6"), typed("1.0.0", "1.0.5")])
    expect(reportOf(after)).not.toContain("Both versions");
});

test("an optional field that a computed type requires names that type", () => {
  const typed = (field: string) =>
    bind(
      typingsOf({
        pkg: `export interface Options { a?: string; ${field} }
      export function run(options: Required<Options>): void;`,
      }),
    );
  const reported = update(madeFrom(), madeFrom(), [typed(""), typed("b?: number")]);
  expect(printReport([reported], {})).toContain("# required by Required<Options>\n");
});

test("a retyped field is one break, also when its type gains a type parameter", () => {
  const typed = (more: string, code: string) =>
    bind(
      typingsOf({
        pkg: `export interface Reply<T = any, D = any${more}> { data: T; sent: D; ${code} }
      export function again(reply: Reply): Reply;`,
      }),
    );
  const { findings } = compare(typed("", "code: string"), typed(", H = {}", "code: H[]"));
  const breaking = findings.filter(({ effect }) => effect === "breaking");
  expect(breaking.map(({ path }) => path)).toEqual(["Reply.code"]);
});

test("a report on several bindings leads with what any of them would hide", () => {
  const quiet = { ...update(madeFrom(), madeFrom()), id: "Bindery.Quiet" };
  const relicensed = update(madeFrom({ npm: { license: "MIT" } }), madeFrom());
  expect(printReport([quiet, relicensed], {}).split("\n\n")[1]).toBe(
    "**Check before merging:** a changed licence in Bindery.Pkg.",
  );
});

test("the title has the npm versions and the verdict", () => {
  expect(title([update(madeFrom(), madeFrom({ version: "2.1.0" }))])).toBe(
    "Update Bindery.Pkg to 2.0.0 for npm 1.0.0 → 2.1.0 (breaking)",
  );
});

test("a report has the crawler's warnings, and leads to what upstream changed", () => {
  const npm = { repository: "https://github.com/team/mono/tree/HEAD/packages/pkg" };
  const reported = update(madeFrom(), madeFrom({ version: "1.1.0", npm }));
  const report = printReport([{ ...reported, warnings: ["It describes another major."] }], {});
  expect(report).toContain("It describes another major.");
  expect(report).toContain(
    "Upstream: [release notes](https://github.com/team/mono/releases), or `npm diff --diff=pkg@1.0.0 --diff=pkg@1.1.0`.",
  );
});

test("an entry point that comes or goes is one finding", () => {
  const extra =
    "export class Extra { size: number } export function a(): void; export const b: string;";
  const typings = typingsOf({ pkg: "export function run(): void;", extra });
  const file = "/extra@1.0.0/index.d.ts";
  typings.files[file].package = "pkg";
  const wider = bind({
    ...typings,
    entries: [...typings.entries, { subpath: "./extra", specifier: "pkg/extra", file }],
  });
  const [one, two] = [madeFrom(), madeFrom({ version: "1.1.0", entries: [".", "./extra"] })];

  expect(findingsOf(update(one, two, [binding, wider]))).toEqual(["entry-added ./extra"]);
  const removed = update(two, madeFrom({ version: "1.2.0" }), [wider, binding]);
  expect(findingsOf(removed)).toEqual(["entry-removed ./extra"]);
  expect(leadOf(removed)).toContain("1 breaking change.\nEntry points that went away: `./extra`.");
  expect(printComparison(removed, true)).toContain("- F# Extra.Exports.b: string");
});

test("types that move to the binding of a newly listed dependency are one finding", () => {
  const dep = "export class Tree { root: Leaf } export interface Leaf { text: string }";
  const pkg = 'import { Tree } from "dep"; export function parse(text: string): Tree;';
  const typings = typingsOf({ pkg, dep });
  const links = [bind(typingsOf({ dep })).linkTable];
  const listed = madeFrom({ manifest: "other", dependencies: ["dep"] });

  const moved = update(madeFrom(), listed, [bind(typings), bind(typings, { links })]);
  expect(findingsOf(moved)).toEqual(["moved dep"]);
  expect(moved.update.findings[0]).toMatchObject({ cause: "manifest", quality: null });
});

test("a long signature shows each part that differs, wherever it is", () => {
  const signature = (changed) => {
    const fields = Array.from({ length: 60 }, (_, at) => `?field${at}: ${changed[at] ?? "float"}`);
    return `Options.Create: ${fields.join(" * ")} -> Options`;
  };
  expect(
    sideBySide(signature({}), signature({ 20: "bool", 50: "obj" }), 150).map(({ text }) => text),
  ).toEqual([
    "Options.Create: ?field0: float * … * ?field20: float * … * ?field50: float * … -> Options",
    "Options.Create: ?field0: float * … * ?field20: bool * … * ?field50: obj * … -> Options",
  ]);
});
