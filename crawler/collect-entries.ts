// A `declare module` adds to the types of another file for the whole binding. A caller in TypeScript
// gets that only by importing it, so a subpath that merely matches a wildcard may not bring one in.
import { collectFiles, type CollectedFile } from "./collect-files.js";
import type { Dependencies } from "./dependencies.js";
import { label } from "./package.js";
import { describeLeftOut } from "./resolve/choose-entries.js";
import type { FoundEntries, FoundEntry } from "./resolve/find-entries.js";
import type { ScanOptions } from "./scan/scan-within-limits.js";

/** The files of the entry points, less the matches that would change the types of the named ones. */
export async function collectEntries(
  pkg: { name: string; version: string },
  found: FoundEntries,
  dependencies: Dependencies,
  options?: ScanOptions,
): Promise<FoundEntries & { files: CollectedFile[] }> {
  let collected = await collectFiles(found.entries, dependencies, options);
  const intruders = found.isChosen ? [] : findIntruders(found.entries, collected.files);
  const entries = found.entries.filter((entry) => !intruders.includes(entry));
  if (intruders.length > 0) collected = await collectFiles(entries, dependencies, options);
  const remark = describeLeftOut(intruders, "they would change the types of other entry points");
  return {
    entries,
    files: collected.files,
    leftOut: [...found.leftOut, ...intruders.map(({ subpath }) => subpath)],
    warnings: [
      ...found.warnings,
      ...(remark ? [`${label(pkg)} ${remark}`] : []),
      ...collected.warnings,
    ],
  };
}

function findIntruders(entries: FoundEntry[], files: CollectedFile[]): FoundEntry[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  function reach(roots: FoundEntry[]): Set<string> {
    const reached = new Set(roots.map(({ path }) => path));
    for (const path of reached) byPath.get(path)?.reads.forEach((next) => reached.add(next));
    return reached;
  }
  const named = reach(entries.filter(({ pattern }) => pattern === undefined));
  const intrudes = (path: string): boolean =>
    !named.has(path) && !!byPath.get(path)?.augments.some((other) => named.has(other));
  return entries.filter((entry) => !named.has(entry.path) && [...reach([entry])].some(intrudes));
}
