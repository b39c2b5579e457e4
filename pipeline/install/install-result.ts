import type { PlatformPart } from "../../converter/convert.js";
import type { Progress } from "../progress.js";

export interface InstallOptions {
  /** Installed packages. By default the dependencies in package.json. */
  packages?: string[];
  except?: string[];
  /** The parts of the platform that the app wants, whether or not a binding needs them. */
  platform?: PlatformPart[];
  /** F# projects, or their folders. By default the only one, or those that have the import. */
  projects?: string[];
  /** Where overrides and presets are. By default `manifests`, if that exists. */
  manifest?: string;
  progress?: Progress;
}

export interface InstallResult {
  /** Whether the app now builds with other assemblies. */
  isChanged: boolean;
  /** Sorted by name. */
  packages: InstalledPackage[];
  /** `isNew` if the import was added just now. */
  projects: { path: string; isNew: boolean }[];
}

export interface InstalledPackage {
  name: string;
  version: string;
  id: string;
  status: "new" | "updated" | "unchanged" | "removed" | "untyped" | "failed";
  /** Why it failed, or what to install for an untyped one. */
  problem?: string;
  /** For an update: the report's first lines, and the path of the whole. */
  report?: { start: string; path: string };
}
