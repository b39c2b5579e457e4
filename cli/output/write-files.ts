import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { messageOf, UsageError } from "../errors.js";

/** The flag `a` appends. */
export async function writeText(path: string, text: string, flag: "w" | "a" = "w"): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text, { flag });
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${messageOf(error)}`, { cause: error });
  }
}

export async function writeUnlessPresent(path: string, text: string): Promise<void> {
  if (!existsSync(path)) await writeText(path, text);
}
