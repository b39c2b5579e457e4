// What the last install left. It is a cache: without it, the next one does the same again.
import { join } from "node:path";
import { readCached } from "../../common/cache/cache.js";
import type { Stamp } from "../../crawler/local/file-stamps.js";
import type { Candidate } from "../../publish/publish.js";
import type { InstalledPackage } from "./install-result.js";
import { stateFile } from "./layout.js";

export const stateFormat = 1;

export interface State {
  format: number;
  /** A hash of the options, and of Bindery's code. */
  request: string;
  /** Of all that was read and written. Absent if a package failed, so that it is tried again. */
  stamp?: Stamp;
  /** Each after those that it references. */
  bindings: InstalledBinding[];
  packages: InstalledPackage[];
}

export interface InstalledBinding {
  /** Without its files and mappings, which are in its folder. */
  candidate: Candidate;
  /** Its name within `librariesFolder`. */
  folder: string;
  sources: string[];
  /** It needs a NuGet package that Fable compiles from source, so Fable cannot use its assembly. */
  isSourceForFable: boolean;
}

export async function readState(app: string): Promise<State | undefined> {
  const state = await readCached<State>(join(app, stateFile));
  return state?.format === stateFormat ? state : undefined;
}

export function unchangedPackages({ packages }: State): InstalledPackage[] {
  return packages
    .filter(({ status }) => status !== "removed")
    .map(({ name, version, id, status, problem }) =>
      status === "untyped"
        ? { name, version, id, status, problem }
        : { name, version, id, status: "unchanged" },
    );
}
