import { createHash } from "node:crypto";
import { detectEncoding } from "../../common/decode-text.js";
import { gitError } from "./damaged-clone.js";
import { gitBytes } from "./git.js";

/** The blob ID of every file in a commit, by path. */
export async function readTree(directory: string, commit: string): Promise<Map<string, string>> {
  const listing = await gitBytes(directory, ["ls-tree", "-r", "-z", "--full-tree", commit]);
  const entries = listing.toString().matchAll(/\d+ \w+ (\w+)\t([^\0]+)\0/g);
  return new Map(Array.from(entries, ([, id = "", path = ""]) => [path, id]));
}

/** The texts of any number of blobs, in order, from one process. */
export async function readBlobs(directory: string, ids: string[]): Promise<string[]> {
  if (ids.length === 0) return [];
  const output = await gitBytes(directory, ["cat-file", "--batch"], `${ids.join("\n")}\n`);
  let at = 0;
  return ids.map((id) => {
    const start = output.indexOf("\n", at) + 1;
    const size = Number(output.toString("utf8", at, start).split(" ")[2]);
    if (Number.isNaN(size)) throw gitError(directory, `${directory} has lost the object ${id}.`);
    at = start + size + 1;
    return decode(output.subarray(start, start + size));
  });
}

export async function readCommit(
  directory: string,
  id: string,
): Promise<{ parent?: string; message: string }> {
  const text = (await gitBytes(directory, ["cat-file", "commit", id])).toString();
  return {
    parent: /^tree \w+\nparent (\w+)/.exec(text)?.[1],
    message: text.slice(text.indexOf("\n\n") + 2),
  };
}

/** An editor may save `Extensions.fs` as UTF-16. Line ends are kept, unlike with `decodeText`. */
function decode(bytes: Buffer): string {
  return new TextDecoder(detectEncoding(bytes)).decode(bytes);
}

/**
 * The blob ID that git would give this text, so that files can be compared without being read.
 * `otherId` is any ID from the repository. Its length shows whether that uses SHA-1 or SHA-256.
 */
export function blobId(text: string, otherId: string | null): string {
  return createHash(otherId?.length === 64 ? "sha256" : "sha1")
    .update(`blob ${Buffer.byteLength(text)}\0`)
    .update(text)
    .digest("hex");
}
