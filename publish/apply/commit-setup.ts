import { RepositoryError, WorkflowsRefused } from "../errors.js";
import { pendingFolder, pendingPath, workflowsFolder } from "../files/workflow-files.js";
import { writeCommits } from "../git/write-commits.js";
import type { Backend } from "../backends/backend.js";
import type { Commit, Plan } from "../model/plan.js";

/**
 * Makes the monorepo's first commit, if the plan has one. Returns the commit that branches start
 * from, and the paths that were added.
 */
export async function commitSetup(
  backend: Backend,
  { base, setup }: Plan,
): Promise<{ base: string | null; paths: string[] }> {
  if (!setup) return { base, paths: [] };
  async function commitToDefault(commit: Commit): ReturnType<typeof commitSetup> {
    const [id = ""] = await writeCommits(backend.directory, base, [commit]);
    await backend.advanceDefault(base, id);
    return { base: id, paths: commit.edits.map(({ path }) => path) };
  }
  try {
    return await commitToDefault(setup);
  } catch (error) {
    if (!(error instanceof WorkflowsRefused)) throw withAdviceOnRules(error);
    const edits = setup.edits.map(({ path, text }) => ({ path: pendingPath(path), text }));
    return commitToDefault({ ...setup, edits });
  }
}

function withAdviceOnRules(error: unknown): unknown {
  if (!(error instanceof RepositoryError) || !/protected branch|rule violation/.test(error.message))
    return error;
  return new RepositoryError(
    `${error.message}\nThe first run commits the shared files there. Let the token bypass the branch's rules for that one run.`,
  );
}

/** Tells the maintainer how to activate the workflows, if any of `paths` is a pending one. */
export function pendingWorkflowNotices(paths: Iterable<string>): string[] {
  if (![...paths].some((path) => path.startsWith(pendingFolder))) return [];
  return [
    "The workflows that build and release bindings are not active, because the token may not " +
      `push workflows. In a clone, run \`mkdir -p ${workflowsFolder} && git mv ${pendingFolder}* ${workflowsFolder}\`, ` +
      "then commit and push.",
  ];
}
