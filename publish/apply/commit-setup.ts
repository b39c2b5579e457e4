import { WorkflowsRefused } from "../errors.js";
import { writeCommits } from "../git/write-commits.js";
import type { Backend } from "../backends/backend.js";
import type { Commit, Plan } from "../model/plan.js";

const workflows = ".github/workflows/";
/** Workflows go here when the token may not push workflows, as `GITHUB_TOKEN` never may. */
const pending = ".github/pending-workflows/";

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
    if (!(error instanceof WorkflowsRefused)) throw error;
    const edits = setup.edits.map(({ path, text }) => ({
      path: path.startsWith(workflows) ? pending + path.slice(workflows.length) : path,
      text,
    }));
    return commitToDefault({ ...setup, edits });
  }
}

/** Tells the maintainer how to activate the workflows, if any of `paths` is a pending one. */
export function pendingWorkflowNotices(paths: Iterable<string>): string[] {
  if (![...paths].some((path) => path.startsWith(pending))) return [];
  return [
    "The workflows that build and release bindings are not active, because the token may not " +
      `push workflows. In a clone, run \`mkdir -p ${workflows} && git mv ${pending}* ${workflows}\`, ` +
      "then commit and push.",
  ];
}
