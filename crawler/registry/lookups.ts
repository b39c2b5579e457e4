// Tarballs never change, so a crawl's result depends only on its metadata lookups. Recording them
// lets a later run tell, without downloading anything, that a package's typings are the same.
import { unlessUnavailable } from "../crawl-error.js";
import { typesName } from "../package-names.js";
import { type Listed, type ListedVersion, listedVersions } from "./listed-versions.js";
import type { Registry } from "./registry.js";
import type { Release } from "./release.js";

/**
 * The result of each lookup, sorted, with null where nothing was found:
 *
 *   "listed shapes": "1.2.0"                the versions in the manifest
 *   "release shapes@^1": "1.2.0 sha512-…"   the release that the range picks
 *   "types ms@2.1.3": "2.1.0 sha512-…"      the `@types` release for that version
 */
export type LookupResults = Record<string, string | null>;

const registryLookup = /^(release|types) (.+?)@(.*)$/s;

export interface Recorder {
  registry: Registry;
  /** The versions at which the manifest lists a package, newest first. */
  versionsOf: (name: string) => ListedVersion[];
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
    versionsOf(name) {
      asked.set(`listed ${name}`, Promise.resolve(describeListed(listed, name)));
      return listedVersions(listed, name);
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
    const [, kind, name = "", wanted = ""] = registryLookup.exec(lookup) ?? [];
    if (kind === undefined) return describeListed(listed, lookup.slice("listed ".length));
    const found =
      kind === "types" ? registry.typesFor(name, wanted) : registry.release(name, wanted);
    return describe(await unlessUnavailable(found));
  });
}

/** The packages that were asked for and not found. */
export function missingPackages(answers: LookupResults): string[] {
  return Object.entries(answers).flatMap(([lookup, answer]) => {
    const [, kind, name] = registryLookup.exec(lookup) ?? [];
    if (answer !== null || name === undefined) return [];
    return kind === "types" ? typesName(name) : name;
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

function describeListed(listed: Listed, name: string): string | null {
  return (
    listedVersions(listed, name)
      .map(({ version }) => version)
      .join(" ") || null
  );
}

function describe(release: Release | undefined): string | null {
  return release ? `${release.version} ${release.integrity}${release.stub ? " stub" : ""}` : null;
}
