import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { tryGit } from "./git.js";

/**
 * Makes the change from `base` to `next` in `edited`. If they conflict, it gives the lines of that
 * change's diff instead.
 */
export async function mergeText(
  texts: Record<"base" | "next" | "edited", string>,
): Promise<{ merged: string } | { diff: string[] }> {
  const { base, next, edited } = texts;
  if (edited === base || edited === next) return { merged: next };
  if (base === next) return { merged: edited };
  const folder = await mkdtemp(join(tmpdir(), "bindery-merge-"));
  try {
    for (const [name, text] of Object.entries(texts)) await writeFile(join(folder, name), text);
    const { ok, stdout } = await tryGit(folder, [
      "merge-file",
      "--stdout",
      "edited",
      "base",
      "next",
    ]);
    if (ok) return { merged: stdout.toString() };
    const diff = await tryGit(folder, [
      "diff",
      "--no-index",
      "--no-color",
      "--no-ext-diff",
      "base",
      "next",
    ]);
    const lines = diff.stdout.toString().trimEnd().split("\n");
    return { diff: lines.slice(lines.findIndex((line) => line.startsWith("@@"))) };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
