// The scripts in this folder are copied into each monorepo. They need Node, git and the .NET SDK,
// and no npm package.
import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import process from "node:process";

/** @typedef {{ id: string, version: string, references: string[] }} Binding */

/** @returns {Binding[]} Each binding after those that it references. */
export function readBindings() {
  const names = existsSync("bindings") ? readdirSync("bindings").sort() : [];
  const unread = new Set(names.filter((id) => existsSync(`bindings/${id}/binding.json`)));
  const visit = (id) => {
    if (!unread.delete(id)) return [];
    const binding = readBinding(id);
    return [...binding.references.flatMap(visit), binding];
  };
  return names.flatMap(visit);
}

function readBinding(id) {
  const path = `bindings/${id}/binding.json`;
  try {
    const { version, references } = JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
    if (typeof version === "string" && Array.isArray(references))
      return { id, version, references };
  } catch {
    // Reported below.
  }
  return stop(`${path} is damaged. Restore it from the git history.`);
}

export function projectOf({ id }) {
  return `bindings/${id}/${id}.fsproj`;
}

/** Whether the command succeeded. */
export function dotnet(...args) {
  const { status, error } = spawnSync("dotnet", args, { stdio: "inherit" });
  if (error) stop(`Cannot run dotnet: ${error.message}`);
  return status === 0;
}

/**
 * Does `action` to each binding in turn. One that fails stops those that reference it and no
 * others, and the script then ends with exit code 1.
 * @param {Binding[]} bindings
 * @param {string} done Such as "Built".
 * @param {(binding: Binding) => boolean | string} action Whether it worked, or words in place of `done`.
 */
export function inOrder(bindings, done, action) {
  const failed = new Set();
  const lines = bindings.map((binding) => {
    const { id, version, references } = binding;
    const failedReference = references.find((other) => failed.has(other));
    const result = failedReference === undefined && action(binding);
    if (result) return `${result === true ? done : result} ${id} ${version}`;
    failed.add(id);
    process.exitCode = 1;
    return `Failed ${id} ${version}${failedReference ? `, because it references ${failedReference}` : ""}`;
  });
  process.stdout.write(`${lines.join("\n") || `${done} nothing`}\n`);
}

/** Tells a workflow's later steps that something is so. Outside a workflow it does nothing. */
export function setOutput(name) {
  if (process.env.GITHUB_OUTPUT) appendFileSync(process.env.GITHUB_OUTPUT, `${name}=true\n`);
}

/** @returns {never} */
export function stop(message) {
  process.stderr.write(`error: ${message}\n`);
  return process.exit(2);
}
