import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { PackageResult } from "../../pipeline/run/run-result.js";
import { type FirstNight, published } from "./corpus.js";

/** The packages by their bytes of F#, smallest first. */
export function bySize({ repo, result }: FirstNight): PackageResult[] {
  const sizeOf = ({ id }: PackageResult): number => {
    const folder = join(repo, "bindings", id);
    return readdirSync(folder)
      .filter((name) => name.endsWith(".fs"))
      .reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
  };
  return published(result).sort((a, b) => sizeOf(a) - sizeOf(b));
}

/** The item that stands `share` of the way through a list, from 0 to 1. */
export function at<T>(sorted: T[], share: number): T {
  const item = sorted[Math.round(share * (sorted.length - 1))];
  if (item === undefined) throw new Error("No package of the manifest was converted.");
  return item;
}
