import { attributesFile, rootFiles, sharedBuildFiles } from "../files/shared-files.js";
import { isFork, shippedRecord, workflowFiles } from "../files/workflow-files.js";
import { bindingsFolder } from "../files/layout.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import type { Commit } from "../model/plan.js";
import type { Change } from "./change.js";

/** The commit that turns a repository into a monorepo. It replaces none of the files there. */
export function planSetup({ tree }: Monorepo, prefix: string, platform: Change[]): Commit | null {
  const taken = new Set(Array.from(tree.keys(), (path) => path.toLowerCase()));
  const isFree = (path: string): boolean => !taken.has(path.toLowerCase());
  const inBindings = (path: string): string => `${bindingsFolder}/${path}`;

  const build = [...sharedBuildFiles(), attributesFile]
    .map(({ path, text }) => ({ path: inBindings(path), text }))
    .filter(({ path }) => isFree(path));
  // If the build files exist, an earlier run also wrote the README and .gitignore. Add no copies.
  const root = (build.length === 0 ? [] : rootFiles(prefix))
    .map(({ path, text }) => ({ path: isFree(path) ? path : inBindings(path), text }))
    .filter(({ path }) => isFree(path));
  const shipped = build.length === 0 || isFork(tree) ? [] : workflowFiles();
  const workflows = [...shipped, ...(shipped.length > 0 ? [shippedRecord(shipped)] : [])].filter(
    ({ path }) => isFree(path),
  );
  const bindings = platform.flatMap(({ edits }) => edits.map(({ path, text }) => ({ path, text })));

  const edits = [...root, ...workflows, ...build, ...bindings];
  if (edits.length === 0) return null;
  const why = "With the platform bindings in place, each package's branch builds on its own.";
  return { message: `Create the bindings monorepo\n\n${why}\n`, edits };
}
