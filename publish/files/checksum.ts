// Checksums are made of git's own IDs for the files, so a folder is checked without being read.
import { blobId } from "../git/objects.js";
import type { FolderFile } from "./folder.js";

/** Stands for a binding's version and its generated files. */
export function checksumOfFiles(version: string, files: FolderFile[]): string {
  return checksumOfBlobs(
    version,
    files.map(({ path, blob }) => [path, blob]),
  );
}

export function checksumOfBlobs(
  version: string,
  blobs: [path: string, blob: string | undefined][],
): string {
  return blobId(JSON.stringify([version, blobs]), null);
}
