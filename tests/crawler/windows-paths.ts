// No test runs on Windows. These give the crawler a disk in memory that follows Windows' rules.
import { win32 } from "node:path";
import { expect, test } from "vitest";
import { createDisk } from "../../crawler/local/disk.js";
import { crawlLocal } from "../../crawler/local/local-typings.js";
import { scratchDirectory } from "../support/files.js";

const project = {
  "package.json": '{ "name": "app", "version": "1.2.3", "types": "types\\\\Main.d.ts" }',
  "index.js": 'module.exports = require("./lib/a");',
  "lib/a.js": "exports.a = 1;",
  "types/Main.d.ts": `/// <reference path="..\\globals.d.ts" />
    export * from "./A"; export * from "./a"; export * from "dep";`,
  "types/A.d.ts": 'export * from "./Main"; export const a: 1;',
  "globals.d.ts": "interface Global {}",
  "node_modules/dep/package.json": '{ "name": "dep", "version": "2.0.0" }',
  "node_modules/dep/index.d.ts": "export {};",
};

function windowsDisk(root) {
  const entries = new Map();
  for (const [name, text] of Object.entries(project)) {
    let path = win32.join(root, name);
    entries.set(path.toLowerCase(), { path, text });
    while (path !== (path = win32.dirname(path))) entries.set(path.toLowerCase(), { path });
  }
  const absolute = (path) => win32.resolve("C:\\Work", path);
  const find = (path) => entries.get(absolute(path).toLowerCase());
  return createDisk({
    sep: win32.sep,
    stat: (path) =>
      find(path) && {
        isFile: () => "text" in find(path),
        isDirectory: () => !("text" in find(path)),
      },
    read: (path) => Buffer.from(find(path).text),
    list: (path) =>
      [...entries.values()]
        .filter((entry) => entry !== find(path) && find(win32.dirname(entry.path)) === find(path))
        .map((entry) => ({
          name: win32.basename(entry.path),
          isDirectory: () => !("text" in entry),
        })),
    followLinks: absolute,
    followLinksWithCase: (path) => find(path).path,
  });
}

async function crawl(path, options = {}) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  return { typings: await crawlLocal(path, { ...options, onWarning }), warnings };
}

test.each([
  ["C:\\Work\\My App", "C:\\Work\\My App"],
  ["C:\\Work\\My App", ".\\my app\\TYPES\\main.d.ts"],
  ["D:\\", "d:/types/Main.d.ts"],
  ["\\\\server\\share\\app", "\\\\server\\share\\app\\"],
])("a package in %s, given as %s, reads as it does here", async (root, typed) => {
  const here = await crawl(await scratchDirectory(project));
  expect(Object.keys(here.typings.files)).toHaveLength(4);
  expect(here.warnings).toEqual([expect.stringContaining('"./a"')]);
  expect(await crawl(typed, { disk: windowsDisk(root) })).toEqual(here);
});
