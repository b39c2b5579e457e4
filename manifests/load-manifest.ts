import { readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { decodeText } from "../common/decode-text.js";
import { overLimit, readLimits } from "../common/limits.js";
import { ManifestError } from "./manifest-error.js";
import type { Manifest } from "./manifest.js";
import { mergeManifests } from "./merge-manifests.js";
import { parseManifest } from "./parse-manifest.js";

export { ManifestError } from "./manifest-error.js";
export { releaseCutoff, type Manifest, type ManifestPackage } from "./manifest.js";

/** Reads a manifest file, or a folder of them. Throws a `ManifestError` with every problem. */
export async function loadManifest(path: string): Promise<Manifest> {
  const files = await manifestFiles(path);
  if (files.length === 0) {
    const message = 'This folder has no .yaml or .yml file. "bindery add <package>" starts one.';
    throw new ManifestError([{ at: path, message }]);
  }
  const parsed = files.map(async (file) => parseManifest(file, decodeText(await readBytes(file))));
  return mergeManifests(await Promise.all(parsed));
}

/** The file itself, or the YAML files directly in the folder, in name order. */
export async function manifestFiles(path: string): Promise<string[]> {
  try {
    if (!(await stat(path)).isDirectory()) return [path];
    const names = (await readdir(path)).filter((name) => /^[^.].*\.ya?ml$/i.test(name));
    return names.sort().map((name) => join(path, name));
  } catch (error) {
    throw unreadable(path, error);
  }
}

export async function readBytes(file: string): Promise<Buffer> {
  const limits = readLimits();
  try {
    if ((await stat(file)).size <= limits.manifestBytes) return await readFile(file);
  } catch (error) {
    throw unreadable(file, error);
  }
  const message = `This file is ${overLimit(limits, "manifestBytes")} Or split it into a folder of files.`;
  throw new ManifestError([{ at: file, message }]);
}

function unreadable(path: string, error: unknown): ManifestError {
  const { code, message: reason } = error as NodeJS.ErrnoException;
  const message =
    code === "ENOENT"
      ? 'There is no such file or folder. Name one with --manifest, or start one with "bindery add <package>".'
      : `It cannot be read: ${reason}`;
  return new ManifestError([{ at: path, message }]);
}
