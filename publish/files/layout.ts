// The names of files, folders and branches in a monorepo.
import { platformSegments } from "../../common/binding-id.js";

export const bindingsFolder = "bindings";
export const recordFile = "binding.json";
export const listingFile = "api.json";
export const linksFile = "links.json";
export const examplesFile = "examples.json";
export const changelogFile = "CHANGELOG.md";
export const reportFile = "REPORT.md";
export const extensionsFile = "Extensions.fs";
export const testsFolder = "tests";
/** The folder of the one project that builds any binding's tests. No ID starts with `_`. */
export const testProjectFolder = "_tests";
export const branchPrefix = "bindery/";

export function pathInBinding(id: string, file: string): string {
  return `${bindingsFolder}/${id}/${file}`;
}

/** The reverse of `pathInBinding`. */
export function splitBindingPath(path: string): { id: string; file: string } | undefined {
  const [root, id, ...rest] = path.split("/");
  if (root !== bindingsFolder || id === undefined || rest.length === 0) return undefined;
  return { id, file: rest.join("/") };
}

export function branchName(id: string): string {
  // Git refuses a name that ends in `.lock`, and where case is ignored `A.Lock` is the lock of `A`.
  // No ID ends in a hyphen, so this cannot collide.
  return `${branchPrefix}${id}${/\.lock$/i.test(id) ? "-" : ""}`;
}

/** No ID has a hyphen, so these cannot collide with a binding's own branch. */
export const groupBranchPrefix = `${branchPrefix}group-`;

export function platformIds(prefix: string): string[] {
  return platformSegments.map((part) => `${prefix}.${part}`);
}

/** Whether Bindery may write or delete this path of a binding's folder. */
export function isGeneratedPath(file: string): boolean {
  const plain = file.split("/").every((part) => /^[\p{L}\p{N}_][\p{L}\p{N}_.+-]*$/u.test(part));
  return plain && !/^(extensions\.fs$|(tests|bin|obj)\/)/i.test(file);
}

/** Whether this path of a binding's folder is one of `tests/*.fs`. */
export function isTestPath(file: string): boolean {
  return /^tests\/[^/\\\p{Cc}]+\.fs$/u.test(file);
}
