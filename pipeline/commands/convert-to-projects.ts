import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bindingId } from "../../common/binding-id.js";
import { decodeText } from "../../common/decode-text.js";
import {
  bindingFolder,
  sharedBuildFiles,
  type TextFile,
} from "../../publish/files/binding-folder.js";
import {
  extensionsFile,
  isTestPath,
  platformIds,
  testsFolder,
} from "../../publish/files/layout.js";
import { writeText, writeUnlessPresent } from "../write-files.js";
import { buildTypings } from "../build/build-typings.js";
import { buildPlatform, verifyWholePlatform } from "../build/build-platform.js";
import type { Build } from "../build/build.js";
import type { HandWritten } from "../build/hand-written.js";
import { defaultPrefix as prefix, type LoadedTypings } from "../build/conversion-input.js";
import { type BuildOptions, resolveSettings } from "../settings.js";
import { withBuildContext } from "../build/build-context.js";

/** Writes the binding's project beside the platform's, and returns the path of its project file. */
export async function convertToProjects(
  loaded: LoadedTypings,
  directory: string,
  options: BuildOptions,
): Promise<string> {
  const id = bindingId(prefix, loaded.typings.name);
  if (platformIds(prefix).includes(id)) throw new Error(`${id} is the ID of a platform binding.`);
  const handWritten = readHandWritten(directory, [id, ...platformIds(prefix)]);

  const settings = resolveSettings(options);
  const builds = await withBuildContext(settings, { prefix, handWritten }, async (context) => {
    const platform = await buildPlatform(context);
    const parts = await verifyWholePlatform(platform);
    return [...parts, await buildTypings(loaded, platform, context)];
  });
  await writeProjects(directory, builds, prefix);
  const errors = builds
    .flatMap(({ candidate }) => candidate?.brokenFiles ?? [])
    .flatMap((each) => each.errors);
  if (errors.length > 0)
    throw new Error(
      ["The projects were written, but your files do not compile with them:", ...errors].join("\n"),
    );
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

function readHandWritten(directory: string, ids: string[]): HandWritten {
  const read = (id: string, path: string): string =>
    decodeText(readFileSync(join(directory, id, path)));
  const having = (path: string): string[] =>
    ids.filter((id) => existsSync(join(directory, id, path)));
  const testsOf = (id: string): TextFile[] =>
    readdirSync(join(directory, id, testsFolder))
      .map((name) => `${testsFolder}/${name}`)
      .filter(isTestPath)
      .map((path) => ({ path, text: read(id, path) }));
  return {
    extensions: new Map(having(extensionsFile).map((id) => [id, read(id, extensionsFile)])),
    tests: new Map(having(testsFolder).map((id) => [id, testsOf(id)])),
  };
}
