// Each folder of `packages/` is a small package with a kind of call that is easy to get wrong, and
// `use.fs` is what a person would write first. Its binding is an assembly of its own, as in an app.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { crawlLocal } from "../../crawler/local/local-typings.js";
import { bind } from "../converter/typings.js";
import { compileAssemblies, dotnetTest } from "../support/dotnet.js";
import { compilePrograms } from "../support/fable.js";
import { printedLines } from "../support/program-files.js";

const root = fileURLToPath(new URL("packages/", import.meta.url));
const names = readdirSync(root);
const read = (path) => readFileSync(root + path, "utf8");
const sources = Object.fromEntries(names.map((name) => [name, read(`${name}/use.fs`)]));

async function compileWithDotnet() {
  const bindings = [];
  for (const name of names) bindings.push(bind(await crawlLocal(root + name)));
  return compileAssemblies(sources, bindings);
}

async function compileWithFable() {
  const paths = readdirSync(root, { recursive: true, encoding: "utf8" });
  const files = paths
    .filter((path) => /\.(m?js|json)$/.test(path))
    .map((path) => [`node_modules/${path}`, read(path)]);
  const { assemblies } = await (dotnet ??= compileWithDotnet());
  return compilePrograms(sources, { assemblies, files: Object.fromEntries(files) });
}

let dotnet, fable;

dotnetTest("neither compiler has a warning for a binding or a program", async () => {
  expect((await (dotnet ??= compileWithDotnet())).complaints).toEqual([]);
  expect((await (fable ??= compileWithFable())).warnings).toEqual([]);
});

for (const name of names) {
  dotnetTest(`${name} prints what JavaScript would`, async () => {
    const { programs } = await (fable ??= compileWithFable());
    expect(await programs[name].run()).toBe(printedLines(sources[name]));
  });
}
