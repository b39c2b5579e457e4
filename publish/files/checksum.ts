// Checksums are computed from git's blob IDs, so a folder can be checked without reading its files.
import { blobId } from "../git/objects.js";
import type { FolderFile } from "./folder.js";

/** A hash of a binding's version and its generated files. */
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
