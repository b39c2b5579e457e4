// The crawler writes paths with forward slashes, as TypeScript does on every system.
import type { Stats } from "node:fs";
import { decodeText } from "../../common/decode-text.js";
import type { FileSystem } from "../package.js";

/** What Node gives, on paths as the system writes them. */
export interface System {
  sep: string;
  stat: (path: string) => Pick<Stats, "isFile" | "isDirectory"> | undefined;
  read: (path: string) => Uint8Array;
  followLinks: (path: string) => string;
  /** Also gives each name the case that it has on the disk. */
  spell: (path: string) => string;
}

export interface Disk extends FileSystem {
  /** The real path of what a user typed, if it is there. */
  locate: (typed: string) => string | undefined;
  realPath: (path: string) => string;
}

export function createDisk(system: System): Disk {
  // `\\server\share` loses a slash, as it would in any join. Other paths on Windows start with a drive.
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
  function respell(path: string): string {
    try {
      const spelled = toPortable(system.spell(toNative(path)));
      return spelled.toLowerCase() === path.toLowerCase() ? spelled : path;
    } catch {
      return path;
    }
  }

  const isFile = (path: string): boolean => stat(toNative(path))?.isFile() ?? false;
  const real = (native: string): string => respell(toPortable(system.followLinks(native)));
  return {
    // An import in the wrong case finds nothing on any system, so no file is read under two names.
    fileExists: (path) => isFile(path) && respell(path) === path,
    directoryExists: (path) => stat(toNative(path))?.isDirectory() ?? false,
    readFile: (path) => (isFile(path) ? decodeText(system.read(toNative(path))) : undefined),
    locate: (typed) => (stat(typed) ? real(typed) : undefined),
    realPath: (path) => real(toNative(path)),
  };
}
