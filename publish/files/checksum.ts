// Checksums are made of git's own IDs for the files, so a folder is checked without being read.
import { blobId } from "../git/objects.js";
import { pathInBinding } from "../layout.js";
import type { Monorepo } from "../monorepo.js";
import type { FolderFile } from "./folder.js";

/** Stands for a binding's version and its generated files. */
export function checksumOfFiles(version: string, files: FolderFile[]): string {
  return checksumOfBlobs(
    version,
    files.map(({ path, blob }) => [path, blob]),
  );
}

/** The same for what the default branch has now, which people may have edited. */
export function publishedState({ published, tree }: Monorepo, id: string): string | undefined {
  const record = published.get(id);
  if (!record) return undefined;
  return checksumOfBlobs(
    record.version,
    record.files.map((path) => [path, tree.get(pathInBinding(id, path))]),
  );
}

export function checksumOfBlobs(
  version: string,
  blobs: [path: string, blob: string | undefined][],
): string {
  return blobId(JSON.stringify([version, blobs]), null);
}
