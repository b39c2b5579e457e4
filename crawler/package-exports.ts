import { resolve } from "resolve.exports";
import { asRecord, type PackageJson } from "./package.js";

/** What `exports` gives for `./subpath`, or `imports` for `#name`, under exactly `conditions`. */
export function exportTargets(json: PackageJson, key: string, conditions: string[]): string[] {
  const options = { unsafe: true, conditions };
  try {
    return resolve({ ...json, name: "__package__" }, key, options) ?? [];
  } catch {
    return [];
  }
}

/** The subpaths that `exports` names without a wildcard, in its order. */
export function namedSubpaths(json: PackageJson): string[] {
  return Object.keys(asRecord(json.exports)).filter((key) => /^\.\/[^*]*[^*/]$/.test(key));
}
