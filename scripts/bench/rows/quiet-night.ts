import type { Bench } from "../bench.js";
import { converted, firstNight } from "../corpus.js";
import { failures, type Figure, timeRatio } from "../figure.js";
import { binderyRun, medianOfAlternating, type MeasuredRun } from "../measure.js";
import { fetchMetadataOf, isTarball } from "../metadata.js";

export async function quietNight(bench: Bench): Promise<Figure[]> {
  const { repo, unmerged } = await firstNight(bench);
  const nights: MeasuredRun[] = [];
  let latest: MeasuredRun;
  const nightOn = (repo: string) => async (): Promise<MeasuredRun> => {
    const cache = bench.folder("cache");
    latest = await binderyRun(bench, { manifest: bench.manifestFile, repo, cache });
    nights.push(latest);
    return latest;
  };
  const { night, open, metadata } = await medianOfAlternating(bench.runs, {
    night: nightOn(repo),
    open: nightOn(unmerged),
    metadata: () => fetchMetadataOf(bench, latest),
  });
  const never = (what: string, count: (run: MeasuredRun) => number): Figure => ({
    what,
    value: Math.max(...nights.map(count)),
    atMost: 0,
  });
  return [
    timeRatio("nothing changed, against the metadata alone", night, metadata, 2),
    timeRatio("  with every branch still open", open, metadata, 2),
    never("tarballs fetched", ({ requests }) => requests.filter(isTarball).length),
    never("loads of TypeScript", ({ typeScriptLoads }) => typeScriptLoads),
    never("packages converted", ({ result }) => converted(result).length),
    {
      what: "requests for metadata",
      value: night.requests.length,
      from: `for ${metadata.requests.length} packages`,
    },
    ...nights.slice(-1).map(({ result }) => failures(result)),
  ];
}
