import { expect, test } from "vitest";
import { parseListing } from "../../publish/api/listing.js";
import { bindingFolder } from "../../publish/files/binding-folder.js";
import { femtoRange } from "../../publish/files/femto-range.js";
import { licenseExpression, sourceUrl } from "../../publish/files/package-metadata.js";
import { branchName } from "../../publish/files/layout.js";
import { exec } from "../support/exec.js";
import { candidate, mapping } from "./fixtures.js";

const semver = candidate("Semver", {
  version: "7.6.0",
  description: "The semantic version parser used by npm.",
  license: "ISC",
  repository: "git+https://github.com/npm/node-semver.git",
  sources: [{ name: "@types/semver", version: "7.5.8", integrity: "sha512-AAAA" }],
  binding: {
    mappings: [
      mapping("valid", "Exports.valid: version: string * ?loose: bool -> string option", {
        interop: 'Import("valid", "semver")',
      }),
      mapping("valid", "Exports.valid: version: SemVer -> string option"),
      mapping("sort", "Exports.sort: list: Map<string, (obj * int)> * by: (obj -> float) -> unit"),
      mapping("SPEC", "Exports.SPEC: string"),
      mapping("re", null, { losses: ["missing-export"] }),
      mapping("SemVer.major", "SemVer.major: float", { kind: "member" }),
    ],
  },
});

test("the published formats stay as they are", async () => {
  const text = bindingFolder(semver).map(({ path, text }) => `==> ${path}\n${text}`);
  await expect(text.join("\n")).toMatchFileSnapshot("expected/binding-folder.txt");
});

test("the files do not depend on the order of the mappings", () => {
  const mappings = semver.binding.mappings.toReversed();
  const listing = (input: typeof semver) =>
    bindingFolder(input).find((file) => file.path === "api.json")!.text;
  expect(listing({ ...semver, binding: { ...semver.binding, mappings } })).toBe(listing(semver));
  expect(parseListing("api.json", listing(semver)).mappings).toHaveLength(mappings.length);
});

test("a platform binding asks for no npm package", () => {
  const text = bindingFolder(semver, { platform: true }).map((file) => file.text);
  expect(text.join("")).not.toMatch(/NpmDependencies|npm install/);
});

test.each([
  ["^1.2.3", "gte 1.2.3 lt 2.0.0"],
  ["^0.4.1", "gte 0.4.1 lt 0.5.0"],
  ["1.0.0 - 1.4.2", "gte 1.0.0 lt 1.4.3"],
  ["2.0.0-rc.1", "2.0.0-rc.1"],
  ["*", "gte 0.0.0"],
  ["^1 || >3.0.0", "gte 1.0.0 lt 2.0.0 || gt 3.0.0"],
])("Femto gets %s as %s", (range, expected) => {
  expect(femtoRange(range)).toBe(expected);
});

test.each([
  ["chalk/chalk", "https://github.com/chalk/chalk"],
  ["git@gitlab.com:a/b.git", "https://gitlab.com/a/b"],
  ["git+ssh://git@github.com/a/b.git#main", "https://github.com/a/b"],
  ["https://ada:secret@example.com/a", "https://example.com/a"],
  ["https://example.com/a) [b](c", undefined],
  ["javascript:alert(1)", undefined],
])("the repository %s is linked as %s", (repository, expected) => {
  expect(sourceUrl({ ...semver.npm, repository })).toBe(expected);
});

test.each([
  ["(MIT OR Apache-2.0)", "MIT OR Apache-2.0"],
  ["SEE LICENSE IN LICENSE.md", undefined],
  ["GPL-2.0", undefined],
])("the licence %s is packed as %s", (license, expected) => {
  expect(licenseExpression({ ...semver.npm, license })).toBe(expected);
});

const files = (...names: string[]) => ({
  binding: { files: names.map((name) => ({ name, text: "", spans: [] })) },
});

test.each([
  [{ binding: { id: "../Chalk" } }, /not a NuGet ID/],
  [{ uses: ["$(Home)"] }, /not a NuGet ID/],
  [{ name: 'a"b' }, /not an npm package name/],
  [{ version: "1.0.0\n" }, /not a version/],
  [{ range: "soon" }, /not a range/],
  [files(), /no F# files/],
  [files("../Other.fs"), /cannot be the name/],
  [files("extensions.fs"), /cannot be the name/],
  [files("tests/Tests.fs"), /cannot be the name/],
  [files("Api.fs", "API.fs"), /letter case/],
])("%j is refused", (sketch, message) => {
  expect(() => bindingFolder(candidate("Chalk", sketch))).toThrow(message);
});

test("git accepts the branch of an ID that ends in .lock", async () => {
  const name = branchName("Bindery.lock");
  expect(await exec("git", ["check-ref-format", "--branch", name])).toBe(`${name}\n`);
});
