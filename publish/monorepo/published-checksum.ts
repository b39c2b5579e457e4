import { checksumOfBlobs } from "../files/checksum.js";
import { pathInBinding } from "../files/layout.js";
import type { Monorepo } from "./monorepo.js";

/** The checksum of a binding's files as the default branch has them now, with any edits by hand. */
export function publishedChecksum({ published, tree }: Monorepo, id: string): string | undefined {
  const record = published.get(id);
  if (!record) return undefined;
  return checksumOfBlobs(
    record.version,
    record.files.map((path) => [path, tree.get(pathInBinding(id, path))]),
  );
}
