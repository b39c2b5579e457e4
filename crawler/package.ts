import { posix } from "node:path";
import { CrawlError } from "./crawl-error.js";

/** A package's files, wherever they are kept. Paths are absolute, with forward slashes. */
export interface Package extends Files {
  name: string;
  version: string;
  directory: string;
  json: PackageJson;
  /** False for a file of another package, such as one under `node_modules`. */
  owns(path: string): boolean;
}

/** What TypeScript's resolver needs. */
export interface FileSystem {
  fileExists: (path: string) => boolean;
  directoryExists: (path: string) => boolean;
  readFile: (path: string) => string | undefined;
}

export interface Files extends FileSystem {
  /** Whether a file that was read is in an encoding that Bindery knows. */
  isValidText: (path: string) => boolean;
  /** The files in a folder and below it, in any order, except those of other packages. */
  filesUnder: (directory: string) => string[];
}

export interface PackageFile {
  pkg: Package;
  path: string;
}

/** Nothing checks these fields when a package is published, so none is trusted to have a type. */
export type PackageJson = Partial<Record<string, unknown>>;

export function readPackageJson(files: FileSystem, directory: string): PackageJson | undefined {
  const path = posix.join(directory, "package.json");
  const text = files.readFile(path);
  if (text === undefined) return undefined;
  try {
    return asRecord(JSON.parse(text));
  } catch (error) {
    throw new CrawlError("bad-package", `${path} is not valid JSON: ${(error as Error).message}`);
  }
}

export function asRecord(value: unknown): Partial<Record<string, unknown>> {
  return typeof value === "object" && value !== null ? value : {};
}

export const installedFields = ["optionalDependencies", "dependencies", "peerDependencies"];

/** The range that package.json gives for a dependency, from the first of `fields` that has it. */
export function declaredSpec(
  pkg: Package,
  name: string,
  fields = installedFields,
): string | undefined {
  return fields
    .map((field) => asRecord(pkg.json[field])[name])
    .find((spec) => typeof spec === "string");
}

export function label({ name, version }: { name: string; version: string }): string {
  return `${name}@${version}`;
}
