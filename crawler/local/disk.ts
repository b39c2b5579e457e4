// The crawler writes paths with forward slashes, as TypeScript does on every system.
import type { Dirent, Stats } from "node:fs";
import { posix } from "node:path";
import { decodeText, isValidText } from "../../common/decode-text.js";
import type { Files } from "../package.js";

/** The file system calls that a `Disk` is built on. They take and give native paths. */
export interface System {
  sep: string;
  stat: (path: string) => Pick<Stats, "isFile" | "isDirectory"> | undefined;
  read: (path: string) => Uint8Array;
  list: (path: string) => Pick<Dirent, "name" | "isDirectory">[];
  followLinks: (path: string) => string;
  /** As `followLinks`, and also gives each name the letter case that it has on the disk. */
  followLinksWithCase: (path: string) => string;
}

export interface Disk extends Files {
  /** The real path of what a user typed, if it is there. */
  locate: (typed: string) => string | undefined;
  realPath: (path: string) => string;
}

export function createDisk(system: System): Disk {
  // `\\server\share` becomes `/server/share`, since joining paths would drop a second slash anyway.
  // That is unambiguous, because every other path on Windows starts with a drive.
  const toPortable = (native: string): string =>
    native.replaceAll(system.sep, "/").replace(/^\/(?=\/)|(?<=.)\/$/g, "");
  // Alone, `D:` would mean that drive's current folder.
  const toNative = (path: string): string =>
    system.sep === "\\" ? path.replace(/^\/(?!\/)/, "//").replace(/^\w:$/, "$&/") : path;

  function stat(native: string): ReturnType<System["stat"]> {
    try {
      return system.stat(native);
    } catch {
      return undefined;
    }
  }

  /** Only the case is corrected: a link or a mapped drive stays as it is. */
  function withDiskCase(path: string): string {
    try {
      const onDisk = toPortable(system.followLinksWithCase(toNative(path)));
      return onDisk.toLowerCase() === path.toLowerCase() ? onDisk : path;
    } catch {
      return path;
    }
  }

  function list(directory: string): ReturnType<System["list"]> {
    try {
      return system.list(toNative(directory));
    } catch {
      return [];
    }
  }

  // A link to a folder is not followed, since it may lead in a circle.
  function filesUnder(directory: string): string[] {
    return list(directory).flatMap((entry) => {
      if (entry.name === "node_modules" || entry.name.startsWith(".")) return [];
      const path = posix.join(directory, entry.name);
      return entry.isDirectory() ? filesUnder(path) : [path];
    });
  }

  const isFile = (path: string): boolean => stat(toNative(path))?.isFile() ?? false;
  const real = (native: string): string => withDiskCase(toPortable(system.followLinks(native)));
  return {
    // An import in the wrong case finds nothing on any system, so no file is read under two names.
    fileExists: (path) => isFile(path) && withDiskCase(path) === path,
    directoryExists: (path) => stat(toNative(path))?.isDirectory() ?? false,
    readFile: (path) => (isFile(path) ? decodeText(system.read(toNative(path))) : undefined),
    isValidText: (path) => isValidText(system.read(toNative(path))),
    filesUnder,
    locate: (typed) => (stat(typed) ? real(typed) : undefined),
    realPath: (path) => real(toNative(path)),
  };
}
