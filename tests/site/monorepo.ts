import { bindingFolder } from "../../publish/files/binding-folder.js";
import { workflowFiles } from "../../publish/files/workflow-files.js";
import { extendChangelog } from "../../publish/report/changelog.js";
import { candidate, mapping, platform, workspace } from "../publish/fixtures.js";
import { scratchDirectory } from "../support/files.js";

export const hostile = `</script><img src=x onerror="alert(1)"><b id=injected>\u2028<!-- &amp;`;
/** Spaces separate the losses in api.json. */
export const hostileWord = hostile.replaceAll(" ", "/");

const measures = (kept: number, losses = {}) => ({
  values: { kept: 10, total: 10 },
  members: { kept: 9, total: 10 },
  fidelity: { kept, total: 100 },
  losses,
});

const paint = candidate("Paint", {
  version: "4.0.0",
  api: { red: "string" },
  description: "Colours for a terminal",
});

const large = candidate("Large", {
  description: "More than paint",
  uses: ["Es", "Paint"],
  binding: {
    measures: {
      ...measures(80, { "any-object": 2, "literal-widened": 1 }),
      examples: { kept: 3, total: 4, untranslated: 0 },
    },
    mappings: [
      ...Array.from({ length: 8095 }, (_, n) => mapping(`icon${n}`, `Exports.icon${n}: string`)),
      mapping("Theme.extra", "Theme.extra: obj", { kind: "member", losses: ["any-object"] }),
      mapping("Theme.hidden", null, { kind: "member" }),
      mapping("Theme.wide", `Theme.wide: ${"a: int * ".repeat(99)}last: int`, { kind: "member" }),
      ...[..."abcde"].map((type) =>
        mapping("Theme.many", `Theme.many: ${type}`, { kind: "member" }),
      ),
      mapping("extraLarge", "Exports.extraLarge: int"),
    ],
  },
});

const evil = candidate("Evil", {
  description: hostile,
  license: hostile,
  repository: "javascript:alert(1)",
  binding: {
    measures: measures(90, { [hostileWord]: 1 }),
    // Between double backticks it is an F# name, so it also reaches the first calls.
    mappings: [
      mapping(hostile, `Exports.a: \`\`${hostile.replace("\u2028", "")}\`\``, {
        from: hostile,
        losses: [hostileWord],
      }),
    ],
  },
});

const example = (title: string, fsharp: string, isShown?: boolean) => ({
  id: title,
  file: "README.md",
  title,
  isShown,
  references: [],
  fsharp,
});
const examples = [
  example("Usage", "icon1 |> ignore", true),
  example("Other", "icon2"),
  example(hostile, `// ${hostile}`, true),
];

const filesOf = (each, options = {}) =>
  bindingFolder(each, options).map(({ path, text }) => [
    `bindings/${each.binding.id}/${path}`,
    text,
  ]);

/** Bindery's own files, and some as people, accidents and other versions leave them. */
export async function publishedMonorepo() {
  const files = Object.fromEntries([
    ...workflowFiles().map(({ path, text }) => [path, text]),
    ...platform().flatMap((each) => filesOf(each, { platform: true })),
    ...filesOf(paint, { version: "2.0.0" }),
    ...[
      { ...large, examples },
      evil,
      ...["Old", "Torn", "Future"].map((name) => candidate(name)),
    ].flatMap((each) => filesOf(each)),
  ]);
  const listing = (format: number) =>
    JSON.stringify({ format, id: "", mappings: [mapping("old", "Exports.old: int")] });
  const first = "# Changelog\n\n## 1.0.0\n\n- **By hand:** `blue`\n";
  const links =
    "[a](javascript:alert(1)) ![b](https://example.com/b.png) [c](https://example.com/c)";

  const repo = await workspace(await scratchDirectory());
  await repo.git("init", "--quiet", "--template=", "--initial-branch=main");
  await repo.commit({
    ...files,
    "bindings/Bindery.Paint/CHANGELOG.md": extendChangelog(
      { ...paint, id: "", version: "2.0.0" },
      first,
    ),
    "bindings/Bindery.Evil/CHANGELOG.md": `## 1.0.0\n\n${links}\n\n${hostile}\n`,
    "bindings/Bindery.Old/api.json": listing(1),
    "bindings/Bindery.Torn/api.json": listing(2).slice(0, 40),
    "bindings/Bindery.Future/api.json": listing(4),
    "bindings/Bindery.Half/binding.json": files["bindings/Bindery.Old/binding.json"],
  });
  // Checked out, and still not published.
  await repo.git("switch", "--create", "bindery/Bindery.Unmerged");
  await repo.commit(Object.fromEntries(filesOf(candidate("Unmerged"))));
  return repo;
}
