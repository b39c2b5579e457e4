// Builds the bindings that differ from a commit, those that reference them, and their tests.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import process from "node:process";
import { dotnet, inOrder, projectOf, readBindings, stop } from "./monorepo.mjs";

const base = process.argv[2] ?? stop("Usage: node .github/bindings/build.mjs <base commit>");
const options = ["--name-only", "--no-renames", "-z", "--end-of-options"];
const diff = spawnSync("git", ["diff", ...options, base, "HEAD", "--", "bindings"], {
  encoding: "utf8",
  maxBuffer: Infinity,
});
if (diff.status !== 0) stop(`Cannot compare with ${base}: ${diff.error?.message ?? diff.stderr}`);

const changed = new Set(diff.stdout.split("\0").map((path) => path.split("/")[1] ?? ""));
const isForAll = [...changed].some((name) => /^(Directory\..*|_tests)$/.test(name));
const affected = [];
for (const binding of readBindings()) {
  if (!isForAll && ![binding.id, ...binding.references].some((id) => changed.has(id))) continue;
  changed.add(binding.id);
  affected.push(binding);
}

inOrder(affected, "Built", (binding) => {
  const tests = `bindings/${binding.id}/tests`;
  const hasTests = existsSync(tests) && readdirSync(tests).some((name) => name.endsWith(".fs"));
  // The tests' project builds the binding too.
  return hasTests
    ? dotnet("build", "bindings/_tests", `-p:Binding=${binding.id}`, "--configuration", "Release")
    : dotnet("build", projectOf(binding), "--configuration", "Release");
});
