import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { messageOf } from "../common/errors.js";

/** A value that is kept in a JSON file, where any worker can read it. */
export interface JsonFile<T> {
  file: string;
  /** In characters. It serves as an estimate of the work that the value will cause. */
  length: number;
  /** Never set. It only carries the type. */
  value?: T;
}

export interface TempFiles {
  write: <T>(value: T) => Promise<JsonFile<T>>;
  /** For a value that is JSON text already. */
  writeJson: <T>(text: string) => Promise<JsonFile<T>>;
  /** Has `fill` write a file, with `writeTempFile`, and gives its bytes. */
  receive: (fill: (file: string) => Promise<unknown>) => Promise<Buffer>;
  close: () => void;
}

/** Keeps typings and link tables out of memory until a worker needs them. */
export function openTempFiles(): TempFiles {
  let directory: string;
  try {
    directory = mkdtempSync(join(tmpdir(), "bindery-"));
  } catch (error) {
    throw unwritable(error);
  }
  let next = 0;
  const close = (): void => {
    process.off("exit", close);
    rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
  };
  process.on("exit", close);
  async function writeJson<T>(text: string): Promise<JsonFile<T>> {
    const file = join(directory, `${next++}.json`);
    await writeTempFile(file, text);
    return { file, length: text.length };
  }
  async function receive(fill: (file: string) => Promise<unknown>): Promise<Buffer> {
    const file = join(directory, `${next++}.bin`);
    try {
      await fill(file);
      return await readFile(file);
    } finally {
      rmSync(file, { force: true });
    }
  }
  return { write: (value) => writeJson(JSON.stringify(value)), writeJson, receive, close };
}

export async function writeTempFile(file: string, content: string | Uint8Array): Promise<void> {
  await writeFile(file, content).catch((error: unknown) => {
    // On a full disk, the space that this frees may be enough for a smaller package.
    rmSync(file, { force: true });
    throw unwritable(error);
  });
}

function unwritable(cause: unknown): Error {
  const variable = process.platform === "win32" ? "TEMP" : "TMPDIR";
  const message = `Cannot write temporary files in ${tmpdir()}: ${messageOf(cause)}. ${variable} moves them.`;
  return new Error(message, { cause });
}

export async function withTempFiles<T>(use: (tempFiles: TempFiles) => Promise<T>): Promise<T> {
  const tempFiles = openTempFiles();
  try {
    return await use(tempFiles);
  } finally {
    tempFiles.close();
  }
}

export function readJsonFile<T>({ file }: JsonFile<T>): T {
  return JSON.parse(readFileSync(file, "utf8")) as T;
}
