import type { Commit } from "../plan.js";
import { gitLines } from "./git.js";

/** Author and committer. It needs no git configuration, and marks a commit as safe to replace. */
export const identity = { name: "Bindery", email: "bindery@bindery.invalid" };

const batchBytes = 64 * 1024 * 1024;
/** fast-import wants a ref to build on. It is reset before the end, so it is never written. */
const scratchRef = "refs/bindery/scratch";

/** Stores sibling commits and returns their IDs. No ref, index or working tree is touched. */
export async function writeCommits(
  directory: string,
  parent: string | null,
  commits: Commit[],
): Promise<string[]> {
  const ids: string[] = [];
  let batch: Buffer[] = [];
  let size = 0;
  for (const [index, commit] of commits.entries()) {
    const commands = importCommands(commit, parent);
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

function importCommands({ message, edits }: Commit, parent: string | null): Buffer {
  const data = (text: string): string[] => [`data ${Buffer.byteLength(text)}\n`, text, "\n"];
  const parts = [
    `commit ${scratchRef}\nmark :1\n`,
    `committer ${identity.name} <${identity.email}> ${Math.floor(Date.now() / 1000)} +0000\n`,
    ...data(message),
    parent === null ? "" : `from ${parent}\n`,
    ...edits.flatMap(({ path, text }) =>
      text === null ? [`D ${path}\n`] : [`M 100644 inline ${path}\n`, ...data(text)],
    ),
    `\nget-mark :1\nreset ${scratchRef}\n\n`,
  ];
  return Buffer.concat(parts.map((part) => Buffer.from(part)));
}
