// The bindings of the corpus packages that the programs use.
import { join } from "node:path";
import { noProgress } from "../../pipeline/progress.js";
import { convertPlatform } from "../../converter/convert.js";
import { defaultCacheDirectory } from "../../common/cache/cache.js";
import { createDotnetCompiler } from "../../converter/verify/dotnet/dotnet-compiler.js";
import { findSdk } from "../../converter/verify/dotnet/dotnet-sdk.js";
import { toUnit } from "../../converter/verify/units.js";
import { createCrawler } from "../../crawler/crawler.js";
import { loadManifest } from "../../manifests/load-manifest.js";
import { releaseCutoff } from "../../manifests/manifest.js";
import { measureCorpus } from "../../scripts/corpus/measure.js";
import { bind, platform } from "../converter/typings.js";
import { checkout } from "../support/bindery.js";
import { asModule } from "../support/fable.js";

export const slice = await loadManifest(`${checkout}tests/packages/slice.yaml`);

/** For packages that need only the ES library. */
export async function bindFromSource(names: string[]) {
  const es = convertPlatform("Es", { id: "Bindery.Es", prefix: "Bindery", platform, links: [] });
  const crawler = createCrawler({ cwd: checkout, before: releaseCutoff(slice) });
  const wanted = slice.packages.filter(({ name }) => names.includes(name));
  const crawls = await Promise.all(wanted.map((each) => crawler.crawl(each, new Map())));
  const bindings = crawls.map(({ typings }) => bind(typings, { links: [es.linkTable] }));
  return {
    bindings: [{ ...es, shared: true }, ...bindings],
    packages: wanted.map(({ name, range }) => `${name}@${range}`),
  };
}

let measuring;

/** What `npm run corpus` does with the slice and .NET, done once for all of a file's tests. */
export function measureSlice() {
  return (measuring ??= measureCorpus(slice, { verify: "dotnet", progress: noProgress }));
}

/** Compiles the programs with .NET, against the assemblies of every binding. */
export async function buildSlice(programs: Record<string, string>) {
  const bindings = (await measureSlice()).builds.map(({ candidate, error }) => {
    if (error !== undefined) throw new Error(error);
    return candidate.binding;
  });
  const files = Object.entries(programs).map(([name, text], index) => asModule(name, text, index));
  const project = { id: "Programs", files, references: bindings.map(({ id }) => id) };
  const cache = defaultCacheDirectory();
  const compiler = await createDotnetCompiler(await findSdk(), cache);
  const unit = toUnit(project, bindings, compiler.fingerprint);
  try {
    await Promise.all(unit.references.map(compiler.compile));
    return {
      complaints: await compiler.compile(unit),
      assemblies: unit.references.map(({ hash, id }) => join(cache, "dotnet", hash, `${id}.dll`)),
    };
  } finally {
    await compiler.close();
  }
}
