import { lstat, mkdir, readFile, rm, rmdir, writeFile } from "node:fs/promises";
import { dirname, join, posix } from "node:path";
import { replaceFile } from "../common/replace-file.js";
import type { SiteFiles } from "./site-files.js";

/** Lists the files that are the site's. No other is ever replaced or deleted. */
const inventory = ".bindery-site";
const heading = "# The files that `bindery site` wrote here, and may replace or delete.";
const sitePath =
  /^((assets|binding|mappings)\/)?[\p{L}\p{N}_][\p{L}\p{N}_.-]*\.(html|js|css|svg)$/u;

/** Writes nothing if any file that is not the site's is in the way. */
export async function writeSite(out: string, files: SiteFiles): Promise<void> {
  const earlier = await readInventory(out);
  const paths = [...files.keys()];
  const all = [...new Set([...earlier, ...paths])];
  const folders = [...new Set(all.map((path) => posix.dirname(path)))].filter((at) => at !== ".");
  // A link in place of a folder would lead to files elsewhere.
  for (const folder of folders)
    if ((await statIfExists(join(out, folder)))?.isDirectory() === false) throw inTheWay(folder);
  for (const path of all) {
    const found = await statIfExists(join(out, path));
    if (found && !(found.isFile() && earlier.has(path))) throw inTheWay(path);
  }

  // Listed before they are written, so that the next run completes one that was interrupted.
  await mkdir(out, { recursive: true });
  writeInventory(out, all);
  // First, since a file system that ignores case takes a renamed binding for the same file.
  for (const path of earlier) if (!files.has(path)) await rm(join(out, path), { force: true });
  for (const [path, bytes] of files) {
    await mkdir(dirname(join(out, path)), { recursive: true });
    await writeFile(join(out, path), bytes);
  }
  // It fails for a folder that still holds something.
  for (const folder of folders) await rmdir(join(out, folder)).catch(() => undefined);
  writeInventory(out, paths);
}

async function readInventory(out: string): Promise<Set<string>> {
  const found = await statIfExists(join(out, inventory));
  if (!found) return new Set();
  const text = found.isFile() ? await readFile(join(out, inventory), "utf8") : "";
  const [first, ...paths] = text.split(/\r?\n/);
  if (first !== heading) throw inTheWay(inventory);
  return new Set(paths.filter((path) => sitePath.test(path)));
}

function writeInventory(out: string, paths: string[]): void {
  replaceFile(join(out, inventory), `${[heading, ...paths.toSorted()].join("\n")}\n`);
}

async function statIfExists(path: string): Promise<Awaited<ReturnType<typeof lstat>> | undefined> {
  try {
    return await lstat(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

function inTheWay(path: string): Error {
  return new Error(`${path} is there, and is not the site's. Move it, or name another folder.`);
}
