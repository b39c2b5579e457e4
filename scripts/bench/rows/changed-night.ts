import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseDocument } from "yaml";
import type { PackageResult } from "../../../pipeline/run/run-result.js";
import { linkOrder } from "../../../pipeline/plan/link-order.js";
import { parseRecord } from "../../../publish/files/binding-record.js";
import type { Bench } from "../bench.js";
import { at, bySize } from "../binding-sizes.js";
import { cacheOfPlatform, cloneOf, converted, type FirstNight, firstNight } from "../corpus.js";
import { failures, type Figure, timeRatio } from "../figure.js";
import { binderyRun, type MeasuredRun } from "../measure.js";
import { fetchMetadataOf } from "../metadata.js";

export async function changedNight(bench: Bench): Promise<Figure[]> {
  const first = await firstNight(bench);
  const { changed, dependents } = chooseChange(first);
  const affected = [changed.name, ...dependents];
  const manifest = withEarlierRelease(bench, changed);
  const run = async (cache: string): Promise<MeasuredRun> =>
    binderyRun(bench, { manifest, repo: await cloneOf(bench, first.repo), cache });

  const withPlatform = await run(cacheOfPlatform(bench, first.cache));
  const metadata = await fetchMetadataOf(bench, withPlatform);
  const fresh = await run(bench.folder("cache"));
  const done = converted(fresh.result);
  if (!done.includes(changed.name)) throw new Error(`${changed.name} was not converted.`);

  const own = withPlatform.result.packages
    .filter(({ name }) => affected.includes(name))
    .reduce((sum, { timings: { crawl = 0, convert = 0 } }) => sum + crawl + convert, 0);
  const allowed = { seconds: 2 * metadata.seconds + own };
  return [
    timeRatio(`${affected.join(", ")} changed, against the allowance`, fresh, allowed, 1),
    timeRatio("  with the platform cached", withPlatform, allowed, 1),
    {
      what: "other packages converted",
      value: done.filter((name) => !affected.includes(name)).length,
      atMost: 0,
    },
    failures(fresh.result),
  ];
}

/** The smallest package that has dependents, since a small one makes the strictest baseline. */
function chooseChange(first: FirstNight): { changed: PackageResult; dependents: string[] } {
  const packages = bySize(first);
  function dependenciesOf({ id }: PackageResult): string[] {
    const file = join(first.repo, "bindings", id, "binding.json");
    return parseRecord(file, readFileSync(file, "utf8")).crawl?.dependencies ?? [];
  }
  const needs = [...linkOrder(new Map(packages.map((each) => [each.name, dependenciesOf(each)])))];
  const choices = packages.map((changed) => ({
    changed,
    dependents: needs.filter(([, needed]) => needed.includes(changed.name)).map(([name]) => name),
  }));
  return choices.find(({ dependents }) => dependents.length > 0) ?? at(choices, 0);
}

function withEarlierRelease(bench: Bench, { name, version }: PackageResult): string {
  const document = parseDocument(readFileSync(bench.manifestFile, "utf8"));
  const path = ["packages", bench.manifest.packages.findIndex((entry) => entry.name === name)];
  const range = `<${version ?? ""}`;
  if (typeof document.getIn(path) === "string") document.setIn(path, `${name}@${range}`);
  else document.setIn([...path, "version"], range);
  const file = join(bench.folder("manifest"), "packages.yaml");
  writeFileSync(file, String(document));
  return file;
}
