import { hashOf } from "../../common/cache/cache.js";
import { sortBy } from "../../common/collections.js";
import { changelogFile, pathInBinding, recordFile, reportFile } from "../files/layout.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import type { Proposal } from "../model/plan.js";
import type { ChangeSummary } from "./change.js";

/** These record a run's inputs, so they can differ between two runs that make the same change. */
export const runSpecificFiles = [recordFile, reportFile];
const notContent = [...runSpecificFiles, changelogFile];

export function digest(value: unknown): string {
  return hashOf(value).slice(0, 16);
}

/** A digest of the resulting files rather than the edits, so it survives changes to the base. */
export function contentOf({ tree }: Monorepo, { id, files, edits }: ChangeSummary): string {
  const edited = new Map(edits.map((edit) => [edit.path, edit]));
  const paths = files.filter((file) => !notContent.includes(file)).sort();
  return digest(
    paths
      .map((file) => pathInBinding(id, file))
      .map((path) => [path, edited.get(path)?.after ?? tree.get(path)]),
  );
}

export function contentDigest(content: Proposal["content"]): string {
  return digest(sortBy(Object.entries(content), ([id]) => id));
}
