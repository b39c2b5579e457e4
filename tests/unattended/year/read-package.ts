import { readFile } from "node:fs/promises";
import { inflateRawSync } from "node:zlib";

/** The files of a .nupkg, by the zip's central directory. */
export async function readPackage(file: string) {
  const zip = await readFile(file);
  const files = new Map<string, string>();
  let at = zip.readUInt32LE(zip.lastIndexOf("PK\x05\x06") + 16);
  while (zip.readUInt32LE(at) === 0x02014b50) {
    const [name, extra, comment] = [28, 30, 32].map((offset) => zip.readUInt16LE(at + offset));
    const header = zip.readUInt32LE(at + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const bytes = zip.subarray(start, start + zip.readUInt32LE(at + 20));
    const isStored = zip.readUInt16LE(at + 10) === 0;
    files.set(
      zip.toString("utf8", at + 46, at + 46 + name),
      String(isStored ? bytes : inflateRawSync(bytes)),
    );
    at += 46 + name + extra + comment;
  }
  return files;
}
