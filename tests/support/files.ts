import { mkdir, mkdtemp, realpath, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";

const directories: string[] = [];

afterAll(async () => {
  for (const path of directories.splice(0)) await rm(path, { recursive: true, force: true });
});

/** A directory outside the checkout, removed when the test file ends. */
export async function scratchDirectory(files: Record<string, string> = {}) {
  const directory = await realpath(await mkdtemp(join(tmpdir(), "bindery-test-")));
  directories.push(directory);
  await writeFiles(directory, files);
  return directory;
}

export async function writeFiles(directory: string, files: Record<string, string>) {
  for (const [path, text] of Object.entries(files)) {
    await mkdir(dirname(join(directory, path)), { recursive: true });
    await writeFile(join(directory, path), text);
  }
}
