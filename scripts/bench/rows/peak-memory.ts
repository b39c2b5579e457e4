import type { Bench } from "../bench.js";
import { at, bySize } from "../binding-sizes.js";
import { cacheOfDownloads, firstNight } from "../corpus.js";
import { failures, type Figure } from "../figure.js";
import { binderyRun } from "../measure.js";

export async function peakMemory(bench: Bench): Promise<Figure[]> {
  const first = await firstNight(bench);
  const { name } = at(bySize(first), 1);
  const alone = await binderyRun(bench, {
    manifest: bench.manifestFile,
    repo: bench.folder("repo"),
    cache: await cacheOfDownloads(bench),
    only: [name],
  });
  return [
    { what: `peak memory for ${name}`, value: alone.megabytes, unit: "MB", atMost: 2000 },
    { what: "for the whole manifest", value: first.megabytes, unit: "MB" },
    failures(alone.result),
  ];
}
