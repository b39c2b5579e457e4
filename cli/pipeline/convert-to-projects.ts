import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bindingId } from "../../manifests/binding-id.js";
import { bindingFolder, sharedBuildFiles } from "../../publish/binding-folder.js";
import { extensionsFile, platformIds } from "../../publish/layout.js";
import { writeText, writeUnlessPresent } from "../output/write-files.js";
import { buildPackage } from "./build-package.js";
import { buildPlatform, verifyWholePlatform } from "./build-platform.js";
import type { Build, Progress } from "./build.js";
import { defaultPrefix as prefix, toJob, type LoadedTypings } from "./job.js";
import type { VerifyChoice } from "./open-verifier.js";
import { withWorkshop } from "./workshop.js";

/** Writes the binding's project beside the platform's, and returns the path of its project file. */
export async function convertToProjects(
  loaded: LoadedTypings,
  directory: string,
  verify: VerifyChoice,
  progress: Progress,
): Promise<string> {
  const { name, version } = loaded.typings;
  const id = bindingId(prefix, name);
  if (platformIds(prefix).includes(id)) throw new Error(`${id} is the ID of a platform binding.`);
  const label = `${name}@${version}`;
  const build: Build = { id, name, version, label, warnings: loaded.warnings, timings: {} };
  const extensions = readExtensions(directory, [id, ...platformIds(prefix)]);

  const builds = await withWorkshop({ prefix, verify, progress, extensions }, async (workshop) => {
    progress.expect(1);
    const platform = await buildPlatform(workshop);
    const parts = await verifyWholePlatform(platform);
    await buildPackage(build, await toJob(loaded, workshop.spool), [], platform, workshop);
    progress.finished(build);
    return [...parts, build];
  });
  await writeProjects(directory, builds, prefix);
  return join(directory, id, `${id}.fsproj`);
}

/** Writes a folder for each build that was converted, as in the monorepo's `bindings/`. */
export async function writeProjects(
  directory: string,
  builds: Build[],
  namespace: string,
): Promise<void> {
  for (const { id, candidate } of builds) {
    if (!candidate) continue;
    const platform = platformIds(namespace).includes(id);
    const extensions = existsSync(join(directory, id, extensionsFile));
    for (const { path, text } of bindingFolder(candidate, { platform, extensions })) {
      await writeText(join(directory, id, path), text);
    }
  }
  // The directory may be part of somebody's own solution, with build properties of its own.
  for (const { path, text } of sharedBuildFiles())
    await writeUnlessPresent(join(directory, path), text);
}

function readExtensions(directory: string, ids: string[]): Map<string, string> {
  return new Map(
    ids.flatMap((id) => {
      const path = join(directory, id, extensionsFile);
      return existsSync(path) ? [[id, readFileSync(path, "utf8")]] : [];
    }),
  );
}
