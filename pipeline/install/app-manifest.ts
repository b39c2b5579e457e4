import { resolve } from "node:path";
import { decodeText } from "../../common/decode-text.js";
import { manifestFiles, readBytes } from "../../manifests/load-manifest.js";
import { findEntry, type Manifest } from "../../manifests/manifest.js";
import { mergeManifests } from "../../manifests/merge-manifests.js";
import { type ManifestFile, parseManifest } from "../../manifests/parse-manifest.js";
import { runDefaults } from "../settings.js";
import { findManifests } from "./find-manifests.js";

/**
 * A manifest that lists exactly the packages of `versions`. Each has what the one at `path` says of
 * it, and of all packages.
 */
export async function appManifest(
  versions: ReadonlyMap<string, string>,
  path: string | undefined,
  watch: (path: string) => void,
): Promise<Manifest> {
  const location = path ?? runDefaults.manifest;
  watch(`${resolve(location)}/`);
  const paths =
    path === undefined
      ? await findManifests(location, (file) => {
          watch(resolve(file));
        })
      : await manifestFiles(path);
  const files: ManifestFile[] = [];
  for (const file of paths) {
    watch(resolve(file));
    files.push(parseManifest(file, decodeText(await readBytes(file))));
  }
  const listed = new Set(files.flatMap(({ entries }) => entries.map(({ entry }) => entry.name)));
  const at = { file: "package.json", line: 1, column: 1 };
  const entries = [...versions.keys()]
    .filter((name) => !listed.has(name))
    .map((name) => ({ entry: { name, range: "latest" }, at }));
  const whole = mergeManifests([
    ...files,
    { settings: [], entries, members: [], nuget: [], problems: [] },
  ]);
  const packages = [...versions].flatMap(
    ([name, range]) => findEntry(whole, { name, range }) ?? [],
  );
  return { namespace: whole.namespace, packages };
}
