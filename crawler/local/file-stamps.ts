// Whether files have changed, from their metadata alone.
import { statSync } from "node:fs";
import { hashOf } from "../../common/cache/cache.js";

/** A folder that was listed ends in a slash. Only then does a change to its entries count. */
export interface Stamp {
  paths: string[];
  hash: string;
}

export interface StampRecorder {
  /** Call it before the path is read, so that a change during the reading counts as one. */
  watch: (path: string) => void;
  stamp: () => Stamp;
}

export function recordStamps(): StampRecorder {
  const states = new Map<string, string>();
  return {
    watch(path) {
      if (!states.has(path)) states.set(path, stateOf(path));
    },
    stamp: () => ({ paths: [...states.keys()], hash: hashOf([...states.values()]) }),
  };
}

export function isUnchanged({ paths, hash }: Stamp): boolean {
  return hash === hashOf(paths.map(stateOf));
}

function stateOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return "";
    // The inode tells where a link leads.
    const hasContent = stats.isFile() || path.endsWith("/");
    return hasContent ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : `${stats.ino}`;
  } catch {
    return "";
  }
}
