// What a run takes from the monorepo for a diff: former names, and the members of referenced bindings.
import { expect, test } from "vitest";
import { bind, typingsOf } from "../converter/typings.js";
import { candidate, restore, statuses, workspace } from "../publish/fixtures.js";
import { openMonorepo } from "../../publish/publish.js";
import { bindDependency, bindPair, rulePairs } from "./rule-pairs.js";

const asCandidate = (part, { files, mappings, references }, version) =>
  candidate(part, { version, fingerprint: version, binding: { files, mappings, references } });

function release(version, keys, more = "export const gone: string;") {
  const pkg = `export interface Key { w?: string; x?: string; y?: string; z?: string }
    export function sign(key: Pick<Key, ${keys.map((key) => `"${key}"`).join(" | ")}>): void; ${more}`;
  return asCandidate("Pkg", bind(typingsOf({ pkg })), version);
}

test("a generated name stays through every minor, and goes with the next major", async () => {
  const repo = await workspace();
  const published = (file) => repo.git("show", `HEAD:bindings/Bindery.Pkg/${file}`);
  const version = async () => JSON.parse(await published("binding.json")).version;
  const abbreviations = async () => (await published("FormerNames.fs")).match(/^type .*/gm);
  await repo.publish([release("1.0.0", ["x"])]);

  const second = release("1.1.0", ["x", "y"]);
  await repo.run([second]);
  // The next night has only the branch, with the file that the converter did not write.
  const refs = await repo.refs();
  await repo.run(await restore(await openMonorepo(repo.path, { cacheDir: repo.path }), [second]));
  expect(await repo.refs()).toEqual(refs);
  await repo.merge("bindery/Bindery.Pkg");
  expect([await version(), await abbreviations()]).toEqual([
    "1.1.0",
    ["type PickKeyX = PickKeyXOrY"],
  ]);
  expect(await published("Bindery.Pkg.fsproj")).toMatch(/Bindery\.Pkg\.fs".*FormerNames\.fs"/s);
  expect(statuses(await repo.run([second]))).toEqual({ pkg: "unchanged" });

  await repo.publish([release("1.2.0", ["x", "y", "z"])]);
  expect([await version(), await abbreviations()]).toEqual([
    "1.2.0",
    ["type PickKeyX = PickKeyXOrYOrZ", "type PickKeyXOrY = PickKeyXOrYOrZ"],
  ]);

  await repo.publish([release("1.3.0", ["x", "y", "z"], "")]);
  expect(await version()).toBe("2.0.0");
  await expect(published("FormerNames.fs")).rejects.toThrow();
});

test("a member that hides one of a referenced binding is a major", async () => {
  const [old, next] = bindPair(rulePairs["a class narrows a property of another binding's"]);
  const dep = asCandidate("Dep", bindDependency(), "1.0.0");
  const repo = await workspace();
  await repo.publish([dep, asCandidate("Pkg", old, "1.0.0")]);
  const { proposals } = await repo.plan([dep, asCandidate("Pkg", next, "1.1.0")]);
  expect(proposals[0].report).toMatch(/^\*\*Breaking:.*Button\.label/s);
});
