import { readdir, realpath } from "node:fs/promises";
import { join } from "node:path";
import { RepositoryError } from "../errors.js";
import { askGit, tryGit } from "./git.js";

export interface FoundRepository {
  gitDirectory: string;
  bare: boolean;
}

/**
 * The repository whose root is `folder`, or undefined if one can be created there. Git alone would
 * accept a repository in a parent folder, and Bindery would commit to the wrong project.
 */
export async function findRepository(folder: string): Promise<FoundRepository | undefined> {
  const entries = await entriesOf(folder);
  if (entries.length === 0 || (await isUnfinished(folder, entries))) return undefined;

  const question = ["rev-parse", "--absolute-git-dir", "--is-bare-repository"];
  const { ok, stdout, stderr } = await tryGit(folder, question);
  const advice = "Name the root of a repository, or a folder that is empty or does not exist yet.";
  if (!ok) {
    throw new RepositoryError(
      entries.includes(".git")
        ? `git cannot open ${folder}:\n${stderr}`
        : `${folder} is not empty and is not a git repository. ${advice}`,
    );
  }
  const [gitDirectory = "", isBare] = stdout.toString().split("\n");
  const bare = isBare === "true";
  const top = bare ? undefined : await askGit(folder, ["rev-parse", "--show-toplevel"]);
  const root = await realpath(top ?? gitDirectory);
  if (root !== (await realpath(folder)) || (!bare && top === undefined)) {
    throw new RepositoryError(
      `${folder} is not a git repository of its own: it lies inside the one at ${root}. ${advice}`,
    );
  }
  return { gitDirectory, bare };
}

/** Detects an interrupted `git init`, which makes `objects` last. Running it again completes it. */
async function isUnfinished(folder: string, entries: string[]): Promise<boolean> {
  if (entries.join() !== ".git") return false;
  const inside = await readdir(join(folder, ".git")).catch(() => undefined);
  return inside !== undefined && !inside.includes("objects");
}

async function entriesOf(folder: string): Promise<string[]> {
  try {
    return await readdir(folder);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return [];
    throw new RepositoryError(
      code === "ENOTDIR" ? `${folder} is not a folder.` : `Cannot read ${folder}: ${message}`,
    );
  }
}
