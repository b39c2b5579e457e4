// Compiling TypeScript's nine megabytes of JavaScript takes longer than converting a small file.
import { isAscii } from "node:buffer";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";
import { defaultCacheDirectory } from "../converter/verify/cache.js";

const require = createRequire(import.meta.url);
const checksumBytes = 4;
const name = `typescript-${process.version}-${process.arch}`;
const seed = fileURLToPath(new URL(`./code/${name}`, import.meta.url));

/** Loads TypeScript for all that require it, from the bytecode of an earlier process or the build. */
export function cacheTypeScriptCode(): void {
  loadTypeScript(join(defaultCacheDirectory(), "code", name), seed);
}

export function seedTypeScriptCode(): void {
  loadTypeScript(seed);
}

function loadTypeScript(file: string, fallback?: string): void {
  const filename = require.resolve("typescript");
  if (require.cache[filename]) return;
  const source = readFileSync(filename);
  // V8 checks its own version and flags, but of the source only the length, and of the data nothing.
  const sourceSum = crc32(source);
  const cachedData =
    readEntry(file, sourceSum) ?? (fallback ? readEntry(fallback, sourceSum) : undefined);
  const text = source.toString(isAscii(source) ? "latin1" : "utf8");
  const wrapped = `(function (module, require, __filename, __dirname) {${text}\n})`;
  const script = new Script(wrapped, { filename, cachedData });

  const module = Object.assign(new Module(filename), { filename, loaded: true });
  const evaluate = script.runInThisContext() as (...parameters: unknown[]) => void;
  evaluate(module, createRequire(filename), filename, dirname(filename));
  require.cache[filename] = module;

  if (cachedData && !script.cachedDataRejected) return;
  // Only at the end does the bytecode include the functions that a conversion calls.
  process.once("exit", (code) => {
    if (code === 0) writeEntry(file, sourceSum, script.createCachedData());
  });
}

function readEntry(file: string, sourceSum: number): Buffer | undefined {
  try {
    const entry = readFileSync(file);
    const data = entry.subarray(0, -checksumBytes);
    return entry.readUInt32LE(data.length) === crc32(data, sourceSum) ? data : undefined;
  } catch {
    return undefined;
  }
}

function writeEntry(file: string, sourceSum: number, data: Buffer): void {
  const checksum = Buffer.alloc(checksumBytes);
  checksum.writeUInt32LE(crc32(data, sourceSum));
  const draft = `${file}.${process.pid}`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    try {
      writeFileSync(draft, Buffer.concat([data, checksum]));
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // A cache that cannot be written costs only time.
  }
}
