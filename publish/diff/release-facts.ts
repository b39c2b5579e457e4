// What a reviewer must know about the npm release itself, which no mapping shows.
import semver from "semver";
import { entriesOnlyIn, isTypedBy, type Provenance } from "./provenance.js";

export type ReleaseFact =
  /** The two versions do not fit one `^` range, so apps have to install another. */
  | { kind: "npm-major" | "downgrade"; before: string; after: string }
  | { kind: "license"; before: string | null; after: string | null }
  | { kind: "deprecated"; message: string }
  /** Another package that typings are read from: its `@types`, or a dependency. */
  | { kind: "typings" | "dependency"; name: string; before: string | null; after: string | null }
  | { kind: "entries-added" | "entries-removed"; subpaths: string[] };

/** The most important first. */
export function findReleaseFacts(old: Provenance, next: Provenance): ReleaseFact[] {
  const { license = null, deprecated } = next.npm;
  const facts: (ReleaseFact | false)[] = [
    ...(old.platform ? [] : versionFacts(old.npm, next.npm)),
    license !== (old.npm.license ?? null) && {
      kind: "license",
      before: old.npm.license ?? null,
      after: license,
    },
    deprecated !== undefined && { kind: "deprecated", message: deprecated },
    ...entryFacts("entries-removed", entriesOnlyIn(old, next)),
    ...entryFacts("entries-added", entriesOnlyIn(next, old)),
    ...sourceFacts(old, next),
  ];
  return facts.filter((fact) => fact !== false);
}

/** As npm counts: 0.3.0 is a major after 0.2.1. */
export function isNpmMajor(before: string, after: string): boolean {
  const [lower, higher] = semver.sort([before, after]) as [string, string];
  return !semver.satisfies(higher, `^${lower}`, { includePrerelease: true });
}

function versionFacts(old: Provenance["npm"], next: Provenance["npm"]): (ReleaseFact | false)[] {
  const [before, after] = [old.version, next.version];
  if (old.name !== next.name || !semver.valid(before) || !semver.valid(after)) return [];
  return [
    semver.lt(after, before) && { kind: "downgrade", before, after },
    isNpmMajor(before, after) && { kind: "npm-major", before, after },
  ];
}

function entryFacts(kind: "entries-added" | "entries-removed", subpaths: string[]): ReleaseFact[] {
  return subpaths.length > 0 ? [{ kind, subpaths }] : [];
}

function sourceFacts(old: Provenance, next: Provenance): ReleaseFact[] {
  const names = new Set([...old.sources, ...next.sources].map(({ name }) => name).sort());
  const versionsIn = ({ sources }: Provenance, name: string): string | null =>
    sources
      .flatMap((each) => (each.name === name ? each.version : []))
      .sort()
      .join(" and ") || null;
  return [...names].flatMap((name): ReleaseFact | [] => {
    const [before, after] = [versionsIn(old, name), versionsIn(next, name)];
    if (before === after || [old.npm.name, next.npm.name].includes(name)) return [];
    return { kind: isTypedBy(next.npm.name, name) ? "typings" : "dependency", name, before, after };
  });
}
