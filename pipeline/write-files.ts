import { existsSync } from "node:fs";
import { appendFile, mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { replaceFile } from "../common/replace-file.js";
import { messageOf, UsageError } from "../common/errors.js";

/** Creates the file's folder if it is missing. With the flag `a`, it appends. */
export async function writeText(path: string, text: string, flag: "w" | "a" = "w"): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    if (flag === "a") await appendFile(path, text);
    else replaceFile(path, text);
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${messageOf(error)}`, { cause: error });
  }
}

export async function writeUnlessPresent(path: string, text: string): Promise<void> {
  if (!existsSync(path)) await writeText(path, text);
}
