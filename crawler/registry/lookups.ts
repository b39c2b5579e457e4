// Tarballs never change, so a crawl's result depends only on its metadata lookups. Recording them
// lets a later run tell, without downloading anything, that a package's typings are the same.
import { unlessUnavailable } from "../crawl-error.js";
import type { Registry } from "./registry.js";
import type { Release } from "./release.js";

/**
 * The result of each lookup, sorted, with null where nothing was found:
 *
 *   "listed shapes": "1.2.0"                the version in the manifest
 *   "release shapes@^1": "1.2.0 sha512-…"   the release that the range picks
 *   "types ms@2.1.3": "2.1.0 sha512-…"      the `@types` release for that version
 */
export type LookupResults = Record<string, string | null>;

type Listed = ReadonlyMap<string, string>;

export interface Recorder {
  registry: Registry;
  /** The version of a package that the manifest lists. */
  versionOf: (name: string) => string | undefined;
  answers: () => Promise<LookupResults>;
}

export function recordLookups(registry: Registry, listed: Listed): Recorder {
  const asked = new Map<string, Promise<string | null>>();
  function note<T extends Release | undefined>(lookup: string, found: Promise<T>): Promise<T> {
    // The caller gets the rejection too, and goes on only if it means "not found".
    asked.set(
      lookup,
      found.then(describe, () => null),
    );
    return found;
  }
  return {
    registry: {
      ...registry,
      release: (name, range) => note(`release ${name}@${range}`, registry.release(name, range)),
      typesFor: (name, version) =>
        note(`types ${name}@${version}`, registry.typesFor(name, version)),
    },
    versionOf(name) {
      asked.set(`listed ${name}`, Promise.resolve(listed.get(name) ?? null));
      return listed.get(name);
    },
    answers: () => collect([...asked.keys()], (lookup) => asked.get(lookup)),
  };
}

export function answerLookups(
  lookups: string[],
  registry: Registry,
  listed: Listed,
): Promise<LookupResults> {
  return collect(lookups, async (lookup) => {
    const [, kind, name = "", wanted = ""] = /^(release|types) (.+?)@(.*)$/s.exec(lookup) ?? [];
    if (kind === undefined) return listed.get(lookup.slice("listed ".length)) ?? null;
    const found =
      kind === "types" ? registry.typesFor(name, wanted) : registry.release(name, wanted);
    return describe(await unlessUnavailable(found));
  });
}

async function collect(
  lookups: string[],
  answer: (lookup: string) => Promise<string | null> | undefined,
): Promise<LookupResults> {
  const pairs = lookups
    .toSorted()
    .map(async (each) => [each, (await answer(each)) ?? null] as const);
  return Object.fromEntries(await Promise.all(pairs));
}

function describe(release: Release | undefined): string | null {
  return release ? `${release.version} ${release.integrity}${release.stub ? " stub" : ""}` : null;
}
