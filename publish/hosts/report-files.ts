import { mkdir, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { replaceFile } from "../../manifests/replace-file.js";
import { RepositoryError } from "../errors.js";
import { branchPrefix } from "../layout.js";
import { deleteBranches, type Host } from "./host.js";

/** Reviews for plain git. Reports are files inside the git directory, which no status shows. */
export function reportFiles(
  gitDirectory: string,
  mergeCommand: (branch: string) => string,
  moveBranches: Host["moveBranches"],
): Pick<Host, "moveBranches" | "propose" | "withdraw"> {
  const file = (folder: "reports" | "waiting", branch: string): string =>
    join(gitDirectory, "bindery", folder, `${branch.slice(branchPrefix.length)}.md`);

  return {
    moveBranches,
    async propose({ branch, action, report }) {
      // A held branch keeps its own report. This one describes the change that waits behind it.
      const reportFile = file(action === "hold" ? "waiting" : "reports", branch);
      await rm(file("waiting", branch), { force: true });
      try {
        await mkdir(dirname(reportFile), { recursive: true });
        replaceFile(reportFile, report);
      } catch (error) {
        throw new RepositoryError(`Cannot write ${reportFile}: ${(error as Error).message}`);
      }
      return { reportFile, mergeCommand: mergeCommand(branch) };
    },
    async withdraw(removals) {
      const removed = await deleteBranches(moveBranches, removals);
      for (const { branch } of removed) {
        await rm(file("reports", branch), { force: true });
        await rm(file("waiting", branch), { force: true });
      }
      return removed;
    },
  };
}

/** For a repository that has no working tree here: the command to run in a clone of it. */
export function mergeInClone(branch: string): string {
  return `git fetch origin && git merge --no-edit ${shellWord(`origin/${branch}`)}`;
}

export function shellWord(text: string): string {
  if (/^[\w./:@+-]+$/.test(text)) return text;
  return process.platform === "win32" ? `"${text}"` : `'${text.replaceAll("'", "'\\''")}'`;
}
