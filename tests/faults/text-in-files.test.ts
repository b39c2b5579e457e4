import { posix, win32 } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bindingId } from "../../common/binding-id.js";
import { specProblem } from "../../manifests/package-spec.js";
import { bindingFolder } from "../../publish/files/binding-folder.js";
import { branchName, pathInBinding } from "../../publish/files/layout.js";
import { oneLine } from "../../publish/report/plain-text.js";
import { candidate, workspace } from "../publish/fixtures.js";
import { hostileText, seed } from "./hostile-text.js";

const projectOf = (facts) => bindingFolder(candidate("A", facts))[0].text;

test("metadata adds no markup to a project, and nothing that MSBuild would expand", () => {
  const markup = (project) => project.replace(/>[^<>]*</g, "><");
  const plain = markup(projectOf({}));
  const property = fc.property(hostileText, hostileText, hostileText, (description, a, b) => {
    const project = projectOf({
      description,
      license: `MIT${a}`,
      repository: `https://a.test/${b}`,
    });
    expect(markup(project)).toBe(plain);
    for (const [, value] of project.matchAll(/>([^<>\n]+)</g)) {
      const isBinderysOwn = /^(fable;|\[%\(_ProjectReferences)/.test(value);
      if (!isBinderysOwn) expect(value).not.toMatch(/[$@;&*?\p{Cc}\p{Cs}]|%(?!\w\w)/u);
    }
    const [, written] = /<Description>(.*)</.exec(project);
    expect(decodeURIComponent(written)).toBe(
      oneLine(`Fable bindings for a 3.0.0. ${description}`, 1000),
    );
  });
  fc.assert(property, { seed, numRuns: 200 });
});

test("a name or version that XML, a path or git could misread is refused", () => {
  const property = fc.property(hostileText, fc.constantFrom("name", "version"), (text, key) => {
    const value = key === "name" ? text : `1.0.0-${text}`;
    fc.pre(!/^(@[\w.~-]+\/)?[\w.~+-]+$/.test(value));
    expect(() => projectOf({ range: "^1.0.0", [key]: value })).toThrow(JSON.stringify(value));
  });
  fc.assert(property, { seed, numRuns: 200 });
});

test("any name gives an ID that stays in its folder on every system", () => {
  const property = fc.property(hostileText, (name) => {
    const id = bindingId("Bindery", name);
    const path = pathInBinding(id, `${id}.fsproj`);
    expect(posix.resolve("/repo", path)).toBe(`/repo/bindings/${id}/${id}.fsproj`);
    expect(win32.resolve("C:\\repo", path)).toBe(`C:\\repo\\bindings\\${id}\\${id}.fsproj`);
    expect(branchName(id)).toMatch(/^bindery\/Bindery(\.\w+)+-?$/);
  });
  fc.assert(property, { seed, numRuns: 200 });
});

test("no branch is another's lock file where case is ignored", () => {
  const [plain, scoped] = ["auth0", "@auth0/lock"].map((name) => bindingId("Bindery", name));
  expect(branchName(scoped).toLowerCase()).not.toBe(`${branchName(plain)}.lock`.toLowerCase());
});

test("git takes names and descriptions for data, and writes only each binding's own branch", async () => {
  const pieces = fc.constantFrom(
    "--force",
    "-",
    ".lock",
    "..",
    "~",
    "_",
    "HEAD",
    "con",
    "@a/",
    "b",
  );
  const names = fc
    .string({ unit: pieces, minLength: 1, maxLength: 4 })
    .filter((name) => !specProblem({ name, range: "1" }));
  const samples = fc.sample(fc.tuple(names, hostileText), { seed, numRuns: 12 });
  const commands = "\n\ndone\nreset refs/heads/main\nD README.md\n";
  const packages = samples.map(([name, text], index) =>
    candidate(`${bindingId(`N${index}`, name)}`, { name, description: text + commands }),
  );
  const { run, branches, git, touched } = await workspace();
  const outcome = await run(packages);

  expect(outcome.packages.map(({ status }) => status)).toEqual(samples.map(() => "new"));
  const ids = packages.map(({ binding }) => binding.id);
  expect((await branches()).sort()).toEqual([...ids.map(branchName), "main"].sort());
  for (const id of ids) expect(await touched(branchName(id))).toEqual([id]);
  await git("fsck", "--strict");
});
