// The bindings of the corpus packages that the programs use.
import { noProgress } from "../../pipeline/progress.js";
import { convertPlatform } from "../../converter/convert.js";
import { createCrawler } from "../../crawler/crawler.js";
import { loadManifest } from "../../manifests/load-manifest.js";
import { releaseCutoff } from "../../manifests/manifest.js";
import { measureCorpus } from "../../scripts/corpus/measure.js";
import { bind, platform } from "../converter/typings.js";
import { checkout } from "../support/bindery.js";
import { compileAssemblies } from "../support/dotnet.js";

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

/** The bindings as the compiler saw them, before it was known which examples go in their comments. */
export function compiledBindings(builds) {
  const example = /^ *\/\/\/ <example>.*\n( *\/\/\/.*\n)*? *\/\/\/ <\/code><\/example>\n/gm;
  return builds.map(({ candidate, error }) => {
    if (error !== undefined) throw new Error(error);
    const files = candidate.binding.files.map((file) => ({
      ...file,
      text: file.text.replace(example, ""),
    }));
    return { ...candidate.binding, files };
  });
}

/** Compiles the programs with .NET, against the assemblies of every binding. */
export async function buildSlice(programs: Record<string, string>) {
  return compileAssemblies(programs, compiledBindings((await measureSlice()).builds));
}
