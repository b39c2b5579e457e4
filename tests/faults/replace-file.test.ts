import * as fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { replaceFile, replaceFileWith } from "../../common/replace-file.js";
import { builtFile } from "../support/bindery.js";
import { tryExec } from "../support/exec.js";
import { scratchDirectory } from "../support/files.js";

/** Runs `code` as a process of its own, in a folder that holds `a.txt`. */
async function run(code: string) {
  const cwd = await scratchDirectory({ "a.txt": "old" });
  const url = (path: string) => JSON.stringify(pathToFileURL(builtFile(path)));
  const script = `
    import * as fs from "node:fs";
    import { withEntryLock } from ${url("common/cache/cache-lock.ts")};
    import { replaceFile, replaceFileWith } from ${url("common/replace-file.ts")};
    ${code}`;
  const result = await tryExec(process.execPath, ["--input-type=module", "-e", script], { cwd });
  const read = (name: string) => [name, fs.readFileSync(join(cwd, name), "utf8")];
  return { ...result, files: Object.fromEntries(fs.readdirSync(cwd).map(read)) };
}

test("a replaced file keeps its mode, and a link to it stays a link", async () => {
  const folder = await scratchDirectory({ "a.txt": "old" });
  const [file, link] = [join(folder, "a.txt"), join(folder, "link")];
  fs.chmodSync(file, 0o760);
  fs.symlinkSync(file, link);
  replaceFile(link, "new");
  expect(fs.readFileSync(file, "utf8")).toBe("new");
  expect(fs.statSync(file).mode & 0o777).toBe(0o760);
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
});

test("a named pipe is written to, and not replaced", async () => {
  const pipe = join(await scratchDirectory(), "pipe");
  await tryExec("mkfifo", [pipe]);
  const reading = tryExec("cat", [pipe]);
  replaceFile(pipe, "text");
  expect((await reading).stdout).toBe("text");
  expect(fs.statSync(pipe).isFIFO()).toBe(true);
});

test("a write that fails halfway leaves the old content and no temporary file", async () => {
  const folder = await scratchDirectory({ "a.txt": "old" });
  const writing = replaceFileWith(join(folder, "a.txt"), async (temporary) => {
    await fs.promises.writeFile(temporary, "ne");
    throw new Error("The download broke off.");
  });
  await expect(writing).rejects.toThrow("broke off");
  expect(fs.readdirSync(folder)).toEqual(["a.txt"]);
  expect(fs.readFileSync(join(folder, "a.txt"), "utf8")).toBe("old");
});

test("a process that is stopped halfway leaves the old content and no temporary file", async () => {
  const { code, files } = await run(`
    await replaceFileWith("a.txt", (temporary) => {
      fs.writeFileSync(temporary, "ne");
      process.kill(process.pid, "SIGTERM");
      return new Promise(() => setInterval(() => {}, 1000));
    });`);
  expect({ code, files }).toEqual({ code: "SIGTERM", files: { "a.txt": "old" } });
});

test("a process that has replaced files still removes its locks when it exits", async () => {
  const { code, files } = await run(`
    replaceFile("a.txt", "before the lock");
    await withEntryLock("entry", async () => {
      replaceFile("a.txt", "under the lock");
      process.exit(130);
    });`);
  expect({ code, files }).toEqual({ code: 130, files: { "a.txt": "under the lock" } });
});
