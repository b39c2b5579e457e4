import { createHash } from "node:crypto";
import { join, posix } from "node:path";
import { cached } from "../../common/collections.js";
import { decodeText, isValidText } from "../../common/decode-text.js";
import { openArchive, writeArchive, type Archive } from "./archive.js";
import { CrawlError } from "../crawl-error.js";
import { tooLarge, type Limits } from "../limits.js";
import { label, readPackageJson, type Files, type Package } from "../package.js";
import type { Registry } from "./registry.js";
import type { Release } from "./release.js";
import { unpack } from "./unpack.js";

/** Raise it when the archive's layout, or the choice of files in it, changes. */
const archiveFolder = "packages-v3";

export interface FetchContext {
  registry: Registry;
  cacheDir: string;
  limits: Limits;
  /** Downloads in progress, by archive. Parallel crawls often need the same dependency. */
  downloads: Map<string, Promise<void>>;
}

/** Opens a release from the cache, downloading it first if need be. */
export async function fetchPackage(
  release: Release,
  { registry, cacheDir, limits, downloads }: FetchContext,
): Promise<Package> {
  const key = createHash("sha256").update(release.integrity || release.tarball);
  const file = join(cacheDir, archiveFolder, key.digest("hex"));
  let archive = openArchive(file);
  if (!archive) {
    if ((release.unpackedSize ?? 0) > limits.unpackedBytes)
      throw tooLarge(label(release), limits, "unpackedBytes", "unpacked");
    const store = (tarball: NodeJS.ReadableStream): Promise<void> =>
      writeArchive(file, (add) => unpack(tarball, label(release), limits, add));
    await cached(downloads, file, () =>
      registry.download(release, store).finally(() => downloads.delete(file)),
    );
    archive = openArchive(file);
  }
  if (!archive) throw new CrawlError("cache", `The cached file ${file} cannot be read.`);

  const { name, version } = release;
  const directory = `/${label(release)}`;
  const files = mount(archive, directory, limits);
  const json = readPackageJson(files, directory) ?? {};
  return { ...files, name, version, directory, json, owns: () => true };
}

function mount(archive: Archive, directory: string, limits: Limits): Files {
  const files = new Set(archive.paths.map((path) => `${directory}/${path}`));
  const directories = new Set<string>();
  for (const file of files) {
    for (let at = posix.dirname(file); !directories.has(at); at = posix.dirname(at)) {
      directories.add(at);
    }
  }
  const inArchive = (path: string): string => path.slice(directory.length + 1);
  return {
    fileExists: (path) => files.has(path),
    directoryExists: (path) => directories.has(path.replace(/(?<=.)\/$/, "")),
    filesUnder(folder) {
      const prefix = posix.join(folder, "/");
      return [...files].filter(
        (path) => path.startsWith(prefix) && !path.includes("/node_modules/"),
      );
    },
    readFile(path) {
      if (!files.has(path)) return undefined;
      if (archive.sizeOf(inArchive(path)) > limits.fileBytes)
        throw tooLarge(path.slice(1), limits, "fileBytes", "for one file");
      const bytes = archive.read(inArchive(path));
      return bytes && decodeText(bytes);
    },
    isValidText: (path) => isValidText(archive.read(inArchive(path)) ?? new Uint8Array()),
  };
}
