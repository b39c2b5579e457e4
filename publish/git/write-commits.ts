import { RepositoryError } from "../errors.js";
import type { Commit } from "../plan.js";
import { gitLines } from "./git.js";

/** Author and committer. It needs no git configuration, and marks a commit as safe to replace. */
export const identity = { name: "Bindery", email: "bindery@bindery.invalid" };

const rootTime = Date.UTC(2026, 0, 1) / 1000;
const batchBytes = 16 * 1024 * 1024;
/** fast-import wants a ref to build on. It is reset before the end, so it is never written. */
const scratchRef = "refs/bindery/scratch";

/** Stores sibling commits and returns their IDs. No ref, index or working tree is touched. */
export async function writeCommits(
  directory: string,
  parent: string | null,
  commits: Commit[],
): Promise<string[]> {
  if (commits.length === 0) return [];
  const time = await commitTime(directory, parent);
  const ids: string[] = [];
  let batch: Buffer[] = [];
  let size = 0;
  for (const [index, commit] of commits.entries()) {
    const commands = importCommands(commit, parent, time);
    batch.push(commands);
    size += commands.length;
    if (size < batchBytes && index < commits.length - 1) continue;
    const input = Buffer.concat([...batch, Buffer.from("done\n")]);
    ids.push(...(await gitLines(directory, ["fast-import", "--quiet", "--done"], input)));
    batch = [];
    size = 0;
  }
  return ids;
}

/** Never the clock, so that the same change on the same parent is the same commit. */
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

function importCommands({ message, edits }: Commit, parent: string | null, time: number): Buffer {
  const data = (text: string): string[] => [`data ${Buffer.byteLength(text)}\n`, text, "\n"];
  const parts = [
    `commit ${scratchRef}\nmark :1\n`,
    `committer ${identity.name} <${identity.email}> ${time} +0000\n`,
    ...data(message),
    parent === null ? "" : `from ${parent}\n`,
    ...edits.flatMap(({ path, text }) =>
      text === null ? [`D ${path}\n`] : [`M 100644 inline ${path}\n`, ...data(text)],
    ),
    `\nget-mark :1\nreset ${scratchRef}\n\n`,
  ];
  return Buffer.concat(parts.map((part) => Buffer.from(part)));
}
