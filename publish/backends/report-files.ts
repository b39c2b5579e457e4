import { existsSync } from "node:fs";
import { mkdir, readFile, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { messageOf } from "../../common/errors.js";
import { replaceFile } from "../../common/replace-file.js";
import { RepositoryError } from "../errors.js";
import { branchPrefix } from "../files/layout.js";
import { deleteBranches, type Backend } from "./backend.js";

const folders = ["reports", "waiting", "report-keys"] as const;

/**
 * Reviews for plain git. Reports are files in the git directory, where `git status` does not see
 * them.
 */
export function reportFiles(
  gitDirectory: string,
  mergeCommand: (branch: string) => string,
  moveBranches: Backend["moveBranches"],
): Pick<Backend, "moveBranches" | "propose" | "hasReport" | "withdraw"> {
  const file = (folder: (typeof folders)[number], branch: string): string => {
    const name = branch.slice(branchPrefix.length);
    return join(gitDirectory, "bindery", folder, folder === "report-keys" ? name : `${name}.md`);
  };

  return {
    moveBranches,
    async propose({ branch, action, report, reportKey = "" }) {
      // A held branch keeps its old report, and the report of the newer change goes in `waiting/`.
      const reportFile = file(action === "hold" ? "waiting" : "reports", branch);
      await rm(file("waiting", branch), { force: true });
      if (report !== undefined) {
        await rm(file("report-keys", branch), { force: true });
        await write(reportFile, report);
        if (action !== "hold") await write(file("report-keys", branch), reportKey);
      }
      return { reportFile, mergeCommand: mergeCommand(branch) };
    },
    async hasReport({ branch, reportKey }) {
      const key = await readFile(file("report-keys", branch), "utf8").catch(() => null);
      return key === reportKey && existsSync(file("reports", branch));
    },
    async withdraw(removals) {
      const removed = await deleteBranches(moveBranches, removals);
      for (const { branch } of removed) {
        for (const folder of folders) await rm(file(folder, branch), { force: true });
      }
      return removed;
    },
  };
}

async function write(file: string, text: string): Promise<void> {
  try {
    await mkdir(dirname(file), { recursive: true });
    replaceFile(file, text);
  } catch (error) {
    throw new RepositoryError(`Cannot write ${file}: ${messageOf(error)}`);
  }
}

/** For a repository that has no working tree here: the command to run in a clone of it. */
export function mergeInClone(branch: string): string {
  return `git fetch origin && git merge --no-edit ${shellWord(`origin/${branch}`)}`;
}

export function shellWord(text: string): string {
  if (/^[\w./:@+-]+$/.test(text)) return text;
  return process.platform === "win32" ? `"${text}"` : `'${text.replaceAll("'", "'\\''")}'`;
}
