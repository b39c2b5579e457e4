import { resolve } from "resolve.exports";
import { asRecord, type PackageJson } from "../package.js";

/** What `exports` gives for `./subpath`, or `imports` for `#name`, under exactly `conditions`. */
export function exportTargets(json: PackageJson, key: string, conditions: string[]): string[] {
  const options = { unsafe: true, conditions };
  try {
    return resolve({ ...json, name: "__package__" }, key, options) ?? [];
  } catch {
    return [];
  }
}

/** The root, unless `exports` hides it, and the subpaths that it names without a wildcard. */
export function exportedSubpaths(json: PackageJson): string[] {
  const keys = Object.keys(asRecord(json.exports)).filter((key) => key.startsWith("."));
  const root = keys.length === 0 || keys.includes(".") ? ["."] : [];
  return [...root, ...keys.filter((key) => /^\.\/[^*]*[^*/]$/.test(key))];
}
