// An unpacked package is cached as one file: its sources end to end, then an index, then a footer.
// A crawl reads only the sources it needs, and no path from a tarball ever reaches the disk, so
// `..`, links, reserved names and names that differ only in case are all harmless.
import * as fs from "node:fs";
import { crc32 } from "node:zlib";
import { replaceFileWith } from "../../common/replace-file.js";

export interface Archive {
  paths: string[];
  sizeOf(path: string): number;
  /** Throws `DamagedArchive` when the bytes are not those that were written. */
  read(path: string): Buffer | undefined;
}

export class DamagedArchive extends Error {}

type Slice = [offset: number, length: number, checksum: number];
const footerBytes = 8;

/** The archive appears whole or not at all, even with several processes writing it. */
export function writeArchive(
  file: string,
  fill: (add: (path: string, bytes: Buffer) => void) => Promise<void>,
): Promise<void> {
  return replaceFileWith(file, async (temporary) => {
    const descriptor = fs.openSync(temporary, "w");
    const index = new Map<string, Slice>();
    let offset = 0;
    try {
      await fill((path, bytes) => {
        fs.writeFileSync(descriptor, bytes);
        index.set(path, [offset, bytes.length, crc32(bytes)]);
        offset += bytes.length;
      });
      const json = Buffer.from(JSON.stringify([...index]));
      const footer = Buffer.alloc(footerBytes);
      footer.writeUInt32BE(json.length, 0);
      footer.writeUInt32BE(crc32(json), 4);
      fs.writeFileSync(descriptor, Buffer.concat([json, footer]));
    } finally {
      fs.closeSync(descriptor);
    }
  });
}

/** Undefined when the archive is missing or its index is damaged. */
export function openArchive(file: string): Archive | undefined {
  let index: Map<string, Slice>;
  try {
    const end = fs.statSync(file).size - footerBytes;
    const footer = readBytes(file, end, footerBytes);
    const length = footer.readUInt32BE(0);
    const json = readSlice(file, [end - length, length, footer.readUInt32BE(4)]);
    index = new Map(JSON.parse(json.toString()) as [string, Slice][]);
  } catch {
    return undefined;
  }
  return {
    paths: [...index.keys()],
    sizeOf: (path) => index.get(path)?.[1] ?? 0,
    read(path) {
      const slice = index.get(path);
      try {
        return slice && readSlice(file, slice);
      } catch (cause) {
        fs.rmSync(file, { force: true });
        throw new DamagedArchive(`The cached file ${file} is damaged.`, { cause });
      }
    },
  };
}

function readSlice(file: string, [offset, length, checksum]: Slice): Buffer {
  const bytes = readBytes(file, offset, length);
  if (crc32(bytes) !== checksum) throw new RangeError("The checksum differs.");
  return bytes;
}

function readBytes(file: string, offset: number, length: number): Buffer {
  if (offset < 0) throw new RangeError("The file is too short.");
  const descriptor = fs.openSync(file, "r");
  try {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, offset));
  } finally {
    fs.closeSync(descriptor);
  }
}
