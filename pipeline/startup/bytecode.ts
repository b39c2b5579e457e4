// V8 takes longer to compile TypeScript's nine megabytes of JavaScript than Bindery takes to
// convert a small file. So the bytecode is kept on disk.
import { isAscii } from "node:buffer";
import { mkdirSync, readFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";
import { replaceFile } from "../../common/replace-file.js";

const require = createRequire(import.meta.url);
const checksumBytes = 4;

/** Where `npm run build` leaves bytecode. It is valid until Node's version changes. */
export const builtBytecode = fileURLToPath(new URL("./bytecode", import.meta.url));

/**
 * Loads a CommonJS module from the bytecode in `cache`, or else the build's, and later calls of
 * `require` get that same module. If neither is valid, this process writes its own to `cache`.
 */
export function requireWithBytecode(specifier: string, cache?: string): unknown {
  const filename = require.resolve(specifier);
  const loaded = require.cache[filename];
  if (loaded) return loaded.exports;
  const source = readFileSync(filename);
  const name = `${basename(filename)}-${process.version}-${process.arch}`;
  // V8 would accept damaged bytecode, or that of another source of the same length, so each entry
  // ends with a checksum of both.
  const sourceSum = crc32(source);
  const read = (folder?: string): Buffer | undefined =>
    folder === undefined ? undefined : readEntry(join(folder, name), sourceSum);
  const cachedData = read(cache) ?? read(builtBytecode);
  const text = source.toString(isAscii(source) ? "latin1" : "utf8");
  const wrapped = `(function (module, require, __filename, __dirname) {${text}\n})`;
  const script = new Script(wrapped, { filename, cachedData });

  const module = Object.assign(new Module(filename), { filename, loaded: true });
  const evaluate = script.runInThisContext() as (...parameters: unknown[]) => void;
  evaluate(module, createRequire(filename), filename, dirname(filename));
  require.cache[filename] = module;

  if (cache !== undefined && (!cachedData || script.cachedDataRejected)) {
    // V8 compiles a function when it is first called, so the bytecode is most complete at exit.
    process.once("exit", (code) => {
      if (code === 0) writeEntry(join(cache, name), sourceSum, script.createCachedData());
    });
  }
  return module.exports;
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
  try {
    mkdirSync(dirname(file), { recursive: true });
    replaceFile(file, Buffer.concat([data, checksum]));
  } catch {
    // A cache that cannot be written costs only time.
  }
}
