// Tarballs never change, so a crawl is decided by what it asks of metadata and is told.
import { unlessUnavailable } from "../crawl-error.js";
import type { Registry } from "./registry.js";
import type { Release } from "./release.js";

/** By lookup, sorted: `release shapes@^1`, `types ms@2.1.3` or `listed shapes`. Null is "none". */
export type Answers = Record<string, string | null>;

type Listed = ReadonlyMap<string, string>;

export interface Recorder {
  registry: Registry;
  /** The version of a package that the manifest lists. */
  versionOf: (name: string) => string | undefined;
  answers: () => Promise<Answers>;
}

export function recordLookups(registry: Registry, listed: Listed): Recorder {
  const asked = new Map<string, Promise<string | null>>();
  function note<T extends Release | undefined>(lookup: string, found: Promise<T>): Promise<T> {
    // The crawl itself meets the failure, and goes on only if it means "none".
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
): Promise<Answers> {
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
): Promise<Answers> {
  const pairs = lookups
    .toSorted()
    .map(async (each) => [each, (await answer(each)) ?? null] as const);
  return Object.fromEntries(await Promise.all(pairs));
}

function describe(release: Release | undefined): string | null {
  return release ? `${release.version} ${release.integrity}${release.stub ? " stub" : ""}` : null;
}
