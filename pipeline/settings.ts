// Each command turns its caller's options into settings here, with every default filled in, and
// hands those down. Limits are not among them: `readLimits` reads those from the environment.
import { existsSync } from "node:fs";
import { defaultCacheDirectory } from "../common/cache/cache.js";
import type { CompilerChoice } from "../converter/verify/verify.js";
import { bundledManifests } from "./installation.js";
import { noProgress, type Progress } from "./progress.js";

export type VerifyChoice = CompilerChoice | "none";

/** What every command that converts takes. */
export interface BuildOptions {
  /** The F# compiler that checks each binding. By default `auto` in a run, and otherwise `none`. */
  verify?: VerifyChoice;
  progress?: Progress;
}

export interface RunOptions extends BuildOptions {
  /** A manifest file, or a folder of them. By default `manifests`, or else Bindery's own list. */
  manifest?: string;
  /** The monorepo's path or URL. By default `bindings-repo`. */
  repo?: string;
  /** Only these packages, and the listed ones that they need. */
  only?: string[];
  /** An earlier manifest. Only the packages whose entries differ from it are run. */
  changedFrom?: string;
  dryRun?: boolean;
}

export interface Settings extends Readonly<Required<BuildOptions>> {
  /** Where a project's `.npmrc` is looked for. */
  readonly cwd: string;
  readonly cacheDir: string;
}

export interface RunSettings extends Settings, Readonly<Pick<RunOptions, "only" | "changedFrom">> {
  readonly manifestPath: string;
  readonly repo: string;
  readonly dryRun: boolean;
}

export const runDefaults = {
  manifest: "manifests",
  repo: "bindings-repo",
  verify: "auto",
} as const;

export function resolveSettings(options: BuildOptions = {}): Settings {
  const { verify = "none", progress = noProgress } = options;
  return { verify, progress, cwd: process.cwd(), cacheDir: defaultCacheDirectory() };
}

export function resolveRunSettings(options: RunOptions): RunSettings {
  const { repo = runDefaults.repo, verify = runDefaults.verify, dryRun = false } = options;
  const { manifest, only, changedFrom, progress } = options;
  const settings = resolveSettings({ verify, progress });
  const manifestPath = manifest ?? defaultManifest(settings.progress);
  return { ...settings, manifestPath, repo, only, changedFrom, dryRun };
}

function defaultManifest(progress: Progress): string {
  if (existsSync(runDefaults.manifest)) return runDefaults.manifest;
  progress.note(
    'There is no manifests folder here, so this run uses the list that ships with Bindery. "bindery add <package>" starts your own.',
  );
  return bundledManifests;
}
