// `bindery install`. With nothing changed it ends here, before the rest of the pipeline is loaded.
import { join } from "node:path";
import { hashOf } from "../../common/cache/cache.js";
import { withEntryLock } from "../../common/cache/cache-lock.js";
import { isUnchanged } from "../../crawler/local/file-stamps.js";
import { pipelineHash } from "../cache/code-hashes.js";
import { resolveSettings } from "../settings.js";
import { addImport, findProjects, touchIfOlder } from "./app-projects.js";
import { checkApp } from "./app-packages.js";
import type { InstallOptions, InstallResult } from "./install-result.js";
import { readState, unchangedPackages } from "./installed.js";
import { installFolder } from "./layout.js";

/** Binds the npm dependencies of the app in the working directory, for its F# project. */
export async function install(options: InstallOptions = {}): Promise<InstallResult> {
  const { progress, projects: named, ...choice } = options;
  const settings = resolveSettings({ verify: "dotnet", progress });
  const { cwd } = settings;
  checkApp(cwd);
  const projects = findProjects(cwd, named);
  const { packages = [], except = [], platform = [], manifest } = choice;
  const request = hashOf([pipelineHash(), cwd, packages, except, platform, manifest]);

  async function update(): Promise<Omit<InstallResult, "projects">> {
    const { updateInstallation } = await import("./update-installation.js");
    // Read again, since another install may have held the lock.
    return updateInstallation({ ...choice, request }, await readState(cwd), settings);
  }
  const state = await readState(cwd);
  const result =
    state?.request === request && state.stamp && isUnchanged(state.stamp)
      ? { isChanged: false, packages: unchangedPackages(state) }
      : await withEntryLock(join(cwd, installFolder, "install"), update, undefined, () => {
          settings.progress.note("Waiting for another install in this folder.");
        });

  const wired = projects.map((path) => ({ path, isNew: addImport(path, cwd) }));
  for (const path of projects) touchIfOlder(path, cwd);
  return { ...result, projects: wired };
}
