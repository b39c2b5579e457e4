import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { defaultCacheDirectory, hashOf } from "../../../common/cache/cache.js";
import { type Bench, note } from "../bench.js";
import { type Figure, timeRatio } from "../figure.js";
import { bindery, medianOfAlternating, node } from "../measure.js";
import { npm } from "../npm.js";

const installed = [
  "@glutinum/cli@0.13.0",
  "mitt@3.0.1",
  "acorn@8.19.2",
  "@types/qrcode@1.5.5",
  "redux@5.0.1",
];

const samples = {
  small: "mitt/index.d.ts",
  medium: "acorn/dist/acorn.d.ts",
  "medium, using the DOM and Node": "@types/qrcode/index.d.ts",
  "29 kB of generics": "redux/dist/redux.d.ts",
};

export async function convertFile(bench: Bench): Promise<Figure[]> {
  const modules = await install();
  const figures: Figure[] = [];
  for (const [label, path] of Object.entries(samples)) {
    // Copied to an empty folder, since Glutinum reads only the one file.
    const file = join(bench.folder("file"), "sample.d.ts");
    cpSync(join(modules, path), file);
    const used = bench.folder("cache");
    await bindery(bench, ["convert", file], used);
    const { theirs, ours, first } = await medianOfAlternating(bench.runs, {
      theirs: () => node(bench, [join(modules, "@glutinum/cli/cli.js"), file]),
      ours: () => bindery(bench, ["convert", file], used),
      first: () => bindery(bench, ["convert", file], bench.folder("cache")),
    });
    figures.push(
      timeRatio(`${label}, against Glutinum`, ours, theirs, 0.6),
      timeRatio("  with an empty cache", first, theirs, 0.6),
    );
  }
  return figures;
}

async function install(): Promise<string> {
  const done = join(defaultCacheDirectory(), "bench", hashOf(installed), "installed");
  const folder = dirname(done);
  if (!existsSync(done)) {
    note(`Installing ${installed.join(", ")} in ${folder}.`);
    mkdirSync(folder, { recursive: true });
    await npm(folder, "install", "--prefix", folder, "--ignore-scripts", ...installed);
    writeFileSync(done, "");
  }
  return join(folder, "node_modules");
}
