import { createHash } from "node:crypto";
import { sortedBy } from "../collections.js";
import { changelogFile, pathInBinding, recordFile, reportFile } from "../layout.js";
import type { Monorepo } from "../monorepo.js";
import type { Proposal } from "../plan.js";
import type { Outline } from "./change.js";

/** These tell how a change came about, which can differ from night to night for the same change. */
export const runFiles = [recordFile, reportFile];
const notContent = [...runFiles, changelogFile];

export function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
}

/** Stands for the folder as it would be, not for the edits, so it holds when the base moves. */
export function contentOf({ tree }: Monorepo, { id, files, edits }: Outline): string {
  const edited = new Map(edits.map((edit) => [edit.path, edit]));
  const paths = files.filter((file) => !notContent.includes(file)).sort();
  return digest(
    paths
      .map((file) => pathInBinding(id, file))
      .map((path) => [path, edited.get(path)?.after ?? tree.get(path)]),
  );
}

export function contentDigest(content: Proposal["content"]): string {
  return digest(sortedBy(Object.entries(content), ([id]) => id));
}
