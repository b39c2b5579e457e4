import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadManifest, type Manifest } from "../../manifests/load-manifest.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** What the rows of one benchmark share. */
export interface Bench {
  manifestFile: string;
  manifest: Manifest;
  /** How often a short measurement is repeated. */
  runs: number;
  /** A new empty folder. */
  folder: (name: string) => string;
}

export async function openBench(manifestFile: string, runs: number, keep = false): Promise<Bench> {
  const manifest = await loadManifest(manifestFile);
  const scratch = mkdtempSync(join(tmpdir(), "bindery-bench-"));
  process.on("exit", () => {
    if (keep) note(`Kept ${scratch}.`);
    else rmSync(scratch, { recursive: true, force: true });
  });
  return { manifestFile, manifest, runs, folder: (name) => mkdtempSync(join(scratch, `${name}-`)) };
}

export function note(text: string): void {
  process.stderr.write(`${text}\n`);
}
