import { lstat, mkdir, readFile, rm, rmdir, writeFile } from "node:fs/promises";
import { dirname, join, posix } from "node:path";
import { replaceFile } from "../common/replace-file.js";
import type { SiteFiles } from "./site-files.js";

/** Lists the files that this command wrote. No other file is ever replaced or deleted. */
const inventory = ".bindery-site";
const heading = "# The files that `bindery site` wrote here, and may replace or delete.";
const sitePath =
  /^((assets|binding|mappings)\/)?[\p{L}\p{N}_][\p{L}\p{N}_.-]*\.(html|js|css|svg)$/u;

/** Writes nothing if that would overwrite a file which is not in the inventory. */
export async function writeSite(out: string, files: SiteFiles): Promise<void> {
  const earlier = await readInventory(out);
  const paths = [...files.keys()];
  const all = [...new Set([...earlier, ...paths])];
  const folders = [...new Set(all.map((path) => posix.dirname(path)))].filter((at) => at !== ".");
  // A symbolic link in place of a folder would lead to files outside `out`.
  for (const folder of folders)
    if ((await statIfExists(join(out, folder)))?.isDirectory() === false) throw inTheWay(folder);
  for (const path of all) {
    const found = await statIfExists(join(out, path));
    if (found && !(found.isFile() && earlier.has(path))) throw inTheWay(path);
  }

  // Listed before they are written, so that the next run completes one that was interrupted.
  await mkdir(out, { recursive: true });
  writeInventory(out, all);
  // Old files go first, because where case is ignored, `Ab.html` and a new `AB.html` are one file.
  for (const path of earlier) if (!files.has(path)) await rm(join(out, path), { force: true });
  for (const [path, bytes] of files) {
    await mkdir(dirname(join(out, path)), { recursive: true });
    await writeFile(join(out, path), bytes);
  }
  // Removes only empty folders.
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
