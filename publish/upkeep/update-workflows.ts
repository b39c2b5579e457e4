// Brings a separate monorepo's workflows and scripts up to this version of Bindery's, by a
// three-way merge that keeps people's edits.
import { bindingsFolder } from "../files/layout.js";
import { attributesFile } from "../files/shared-files.js";
import {
  isFork,
  parseShippedRecord,
  pendingFolder,
  pendingPath,
  shippedRecord,
  workflowFiles,
} from "../files/workflow-files.js";
import { mergeText } from "../git/merge-text.js";
import { blobId, readBlobs } from "../git/objects.js";
import { versionsInHistory } from "../git/read-branches.js";
import { workflowsBranch } from "../model/branch-names.js";
import type { FileEdit } from "../model/plan.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import { digest } from "../planning/content-digest.js";
import { readPublished } from "../planning/history-files.js";
import { upkeepLabels } from "../planning/labels.js";
import type { Wanted } from "../planning/propose.js";
import { blocks, code, codeBlock } from "../report/markdown.js";
import { proposeEdits } from "./propose-edits.js";

interface FileUpdate {
  path: string;
  /** Absent if the file stays as it is. Null deletes it. */
  text?: string | null;
  /** For the report. */
  note: string;
  /** Bindery's change, if it conflicts with an edit. */
  diff?: string[];
}

/** One proposal or none. */
export async function proposeWorkflows(monorepo: Monorepo): Promise<Wanted[]> {
  const { base, tree, published } = monorepo;
  if (base === null || published.size === 0 || isFork(tree)) return [];
  const files = workflowFiles();
  const record = shippedRecord(files);
  if (tree.get(record.path) === blobId(record.text, base)) return [];

  const next = new Map(files.map(({ path, text }) => [path, text]));
  const earlier = new Map([
    ...(await firstVersions(monorepo, base, [...next.keys()])),
    ...parseShippedRecord((await readPublished(monorepo, record.path)) ?? ""),
  ]);
  // While some are pending, the token may not push workflows, so a new one joins them.
  const hasPending = [...tree.keys()].some((path) => path.startsWith(pendingFolder));
  const placeOf = (path: string): string =>
    hasPending && !tree.has(path) ? pendingPath(path) : path;
  // Somebody who deleted them all wants no new ones either.
  if (earlier.size > 0 && ![...earlier.keys()].some((path) => tree.has(placeOf(path)))) return [];

  const updates: FileUpdate[] = [];
  for (const path of new Set([...next.keys(), ...earlier.keys()])) {
    const current = await readPublished(monorepo, placeOf(path));
    const update = await updateOf(earlier.get(path), next.get(path), current);
    if (update) updates.push({ path: placeOf(path), ...update });
  }
  // A monorepo from before the record was never given this file.
  const attributes = `${bindingsFolder}/${attributesFile.path}`;
  if (!tree.has(record.path) && !tree.has(attributes)) {
    const note = "is new, and has GitHub fold generated files in a pull request";
    updates.push({ path: attributes, text: attributesFile.text, note });
  }
  if (updates.length === 0) return [];
  const edits = updates.flatMap(({ path, text }): FileEdit[] =>
    text === undefined ? [] : [{ path, text }],
  );
  return [
    proposeEdits(monorepo, {
      branch: workflowsBranch,
      bindings: [],
      title: "Update the workflows that build and release bindings",
      labels: upkeepLabels("workflows"),
      content: { workflows: digest(record.text) },
      why: "This version of Bindery has newer ones. Edits made here are kept.",
      report: printUpdates(updates, record.path),
      edits: [...edits, record],
    }),
  ];
}

/** Before there was a record, each file was written once. So its first version is Bindery's. */
async function firstVersions(
  { backend }: Monorepo,
  base: string,
  paths: string[],
): Promise<[string, string][]> {
  const history = await versionsInHistory(backend.directory, base, [
    ...paths,
    ...paths.map(pendingPath),
  ]);
  const found = paths.flatMap((path) => {
    const first = history.findLast((each) => [path, pendingPath(path)].includes(each.path));
    return first ? { path, blob: first.blob } : [];
  });
  const texts = await readBlobs(
    backend.directory,
    found.map(({ blob }) => blob),
  );
  return found.map(({ path }, at) => [path, withLf(texts[at] ?? "")]);
}

async function updateOf(
  base: string | undefined,
  next: string | undefined,
  current: string | undefined,
): Promise<Omit<FileUpdate, "path"> | undefined> {
  // One that somebody deleted stays deleted.
  if (current === undefined) return base === undefined ? { text: next, note: "is new" } : undefined;
  const edited = withLf(current);
  if (next === undefined) {
    return edited === base
      ? { text: null, note: "is no longer needed" }
      : { note: "is no longer needed, and stays because you edited it" };
  }
  const result = await mergeText({ base: base ?? "", next, edited });
  if ("diff" in result)
    return { ...result, note: "stays as it is, because your edits conflict with the update" };
  if (result.merged === edited) return undefined;
  return {
    text: edited === current ? result.merged : result.merged.replaceAll("\n", "\r\n"),
    note: edited === base ? "is updated" : "is updated, and keeps your edits",
  };
}

function withLf(text: string): string {
  return text.replaceAll("\r\n", "\n");
}

function printUpdates(updates: FileUpdate[], recordPath: string): string {
  const conflicts = updates.flatMap(({ path, diff }) =>
    diff ? blocks(code(path), codeBlock("diff", diff)) : [],
  );
  return blocks(
    "**Workflows:** this version of Bindery has newer workflows and scripts.",
    conflicts.length > 0 &&
      "**Do not merge yet.** On this branch, make the changes below by hand, or copy each of those files from Bindery's repository and repeat your edits. The files depend on each other, and these changes are not proposed again.",
    updates.map(({ path, note }) => `- ${code(path)} ${note}.`).join("\n"),
    ...conflicts,
    `${code(recordPath)} has the files as Bindery wrote them, so that the next update can tell your edits. Leave it as it is.`,
  );
}
