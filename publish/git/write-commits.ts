import pLimit from "p-limit";
import { RepositoryError } from "../errors.js";
import type { Commit } from "../model/plan.js";
import { gitLines } from "./git.js";

/** The author and committer of Bindery's commits. A commit by anyone else is never replaced. */
export const identity = { name: "Bindery", email: "bindery@bindery.invalid" };

const rootTime = Date.UTC(2026, 0, 1) / 1000;
const batchCharacters = 16_000_000;
const importsAtOnce = 3;
/** fast-import wants a ref to build on. It is reset before the end, so it is never written. */
const scratchRef = "refs/bindery/scratch";

/**
 * Stores commits that share a parent, and returns their IDs. No ref, index or working tree changes.
 */
export async function writeCommits(
  directory: string,
  parent: string | null,
  commits: Commit[],
): Promise<string[]> {
  if (commits.length === 0) return [];
  const time = await commitTime(directory, parent);
  const ids = await pLimit(importsAtOnce).map(inBatches(commits), (batch) => {
    const parts = batch.flatMap((commit) => importCommands(commit, parent, time));
    // Without `--depth=0`, git tries to store each file as a delta of the unrelated one before it,
    // which doubles the time.
    const args = ["fast-import", "--quiet", "--done", "--depth=0"];
    return gitLines(directory, args, encode([...parts, "done\n"]));
  });
  return ids.flat();
}

function inBatches(commits: Commit[]): Commit[][] {
  const batches: Commit[][] = [];
  let size = Infinity;
  for (const commit of commits) {
    if (size >= batchCharacters) {
      batches.push([]);
      size = 0;
    }
    batches.at(-1)?.push(commit);
    for (const { text } of commit.edits) size += text?.length ?? 0;
  }
  return batches;
}

/** Writes into one buffer without joining the strings, as a first run has hundreds of megabytes. */
function encode(parts: string[]): Buffer {
  const bytes = Buffer.alloc(parts.reduce((sum, part) => sum + Buffer.byteLength(part), 0));
  let at = 0;
  for (const part of parts) at += bytes.write(part, at);
  return bytes;
}

/** Does not read the clock, so that the same change on the same parent gives the same commit ID. */
async function commitTime(directory: string, parent: string | null): Promise<number> {
  const chosen = process.env.SOURCE_DATE_EPOCH;
  if (chosen) {
    if (/^\d{1,11}$/.test(chosen)) return Number(chosen);
    throw new RepositoryError(`SOURCE_DATE_EPOCH must be seconds since 1970, not "${chosen}".`);
  }
  if (parent === null) return rootTime;
  const [time] = await gitLines(directory, ["rev-list", "--timestamp", "--max-count=1", parent]);
  return parseInt(time ?? "0") + 1;
}

function importCommands({ message, edits }: Commit, parent: string | null, time: number): string[] {
  const data = (text: string): string[] => [`data ${Buffer.byteLength(text)}\n`, text, "\n"];
  return [
    `commit ${scratchRef}\nmark :1\n`,
    `committer ${identity.name} <${identity.email}> ${time} +0000\n`,
    ...data(message),
    parent === null ? "" : `from ${parent}\n`,
    ...edits.flatMap(({ path, text }) =>
      text === null ? [`D ${path}\n`] : [`M 100644 inline ${path}\n`, ...data(text)],
    ),
    `\nget-mark :1\nreset ${scratchRef}\n\n`,
  ];
}
