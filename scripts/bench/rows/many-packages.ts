import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Bench, note } from "../bench.js";
import { cacheOfPlatform, cloneOf, published } from "../corpus.js";
import { against, type Figure, timeRatio } from "../figure.js";
import { generatedTypings } from "../generated-typings.js";
import { type RegistryPackage, servePackages } from "../loopback-registry.js";
import { binderyRun } from "../measure.js";
import type { Usage } from "../usage.js";

/** A fifth import another, and a fifth use the DOM. Their mean size is that of a small library. */
function generatedPackage(index: number): RegistryPackage {
  const name = `generated-${index}`;
  const typings = generatedTypings(2 + (index % 10));
  if (index % 5 === 4) {
    const other = `generated-${index - 1}`;
    const use = `export declare function adopt(job: import("${other}").Job0): Job0;\n`;
    return { name, typings: typings + use, dependencies: { [other]: "^1.0.0" } };
  }
  const use = index % 5 === 0 ? "export declare function mount(at: HTMLElement): Job0;\n" : "";
  return { name, typings: typings + use, dependencies: {} };
}

export async function manyPackages(bench: Bench): Promise<Figure[]> {
  const packages = Array.from({ length: 1000 }, (_, index) => generatedPackage(index));
  const { env, close } = await servePackages(bench, packages);
  async function run(amount: number, repo: string, cache: string): Promise<Usage> {
    const manifest = join(bench.folder("manifest"), "packages.yaml");
    const names = packages.slice(0, amount).map(({ name }) => name);
    writeFileSync(manifest, JSON.stringify({ packages: names }));
    note(`Running ${amount} generated packages.`);
    const measured = await binderyRun(bench, { manifest, repo, cache, env });
    if (published(measured.result).length !== amount) throw new Error("Some were not converted.");
    return measured;
  }
  // The platform costs both sides the same, and so would hide growth in time and in memory.
  const [repo, cache] = [bench.folder("repo"), bench.folder("cache")];
  await run(0, repo, cache);
  const hundred = await run(100, await cloneOf(bench, repo), cacheOfPlatform(bench, cache));
  const thousand = await run(1000, await cloneOf(bench, repo), cacheOfPlatform(bench, cache));
  close();
  return [
    timeRatio("time of 1,000 packages, against 100", thousand, hundred, 11),
    {
      what: "peak memory",
      value: thousand.megabytes / hundred.megabytes,
      unit: "×",
      atMost: 1.5,
      from: against(thousand.megabytes, hundred.megabytes, "MB"),
    },
  ];
}
