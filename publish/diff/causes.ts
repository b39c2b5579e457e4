// Why a mapping changed. First find which inputs differ between the two versions, then which of
// those can explain this change.
import { hasModifier, type ListedMapping } from "../api/listing.js";
import type { Inputs } from "../model/request.js";
import type { Pair } from "./pair-mappings.js";
import { entriesOnlyIn, entryOf, isTypedBy, type Provenance } from "./provenance.js";
import type { Rule } from "./rules.js";

export type Cause = "package" | "dependency" | "platform" | "manifest" | "converter";

/** The likeliest first. There are several only when the evidence cannot tell them apart. */
export type CausesOf = (pair: Pair, rule: Rule) => [Cause, ...Cause[]];

const typicalOfOverrides: Rule[] = ["renamed", "unbound", "bound", "import-changed"];

export function findCauses(old: Provenance, next: Provenance, pairs: Pair[]): CausesOf {
  const possible = changedInputs(old, next);
  const ifChanged = (...causes: Cause[]): Cause[] =>
    [...new Set(causes)].filter((each) => possible.has(each));
  const changedNames = new Map(
    pairs.filter(isRedeclared).flatMap(({ before, after }) => {
      const mapping = (after ?? before)?.mapping;
      return mapping
        ? [[mapping.path.replace(/^.*:/, "").split(".")[0], declaredBy(mapping)] as const]
        : [];
    }),
  );
  const changedEntries = [...entriesOnlyIn(old, next), ...entriesOnlyIn(next, old)];

  return (pair, rule) => {
    const mapping = (pair.after ?? pair.before)?.mapping;
    const origin = mapping ? declaredBy(mapping) : "package";
    const upstream = ifChanged(origin, "package", "dependency", "platform");
    const local = typicalOfOverrides.includes(rule)
      ? ifChanged("manifest", "converter")
      : ifChanged("converter", "manifest");
    const orElse = (causes: Cause[], fallback: Cause): [Cause, ...Cause[]] => [
      causes[0] ?? fallback,
      ...causes.slice(1),
    ];

    if (isRedeclared(pair)) {
      const isAddedOrRemoved = !pair.before || !pair.after;
      const isInChangedEntry = changedEntries.includes(entryOf(mapping?.path ?? ""));
      // An entry point or an embedded type can appear without a change to its declaration: the
      // package starts to use it, or the manifest lists its entry point or its package.
      if (isAddedOrRemoved && (isInChangedEntry || origin !== "package"))
        return orElse(
          [
            ...ifChanged("package", "manifest", origin),
            ...(upstream.length > 0 ? [] : ifChanged("converter")),
          ],
          origin,
        );
      return orElse(upstream.length > 0 ? upstream.slice(0, 1) : local, origin);
    }
    const mentioned = (mapping?.typescript.match(/[\p{L}\p{N}_$]+/gu) ?? []).flatMap((word) =>
      /^\p{Lu}/u.test(word) && !mapping?.path.includes(word) ? (changedNames.get(word) ?? []) : [],
    );
    const [indirect] = ifChanged(...mentioned);
    // The same text can mean another type: `Pick<User, "id">` changes when `User` does.
    return indirect
      ? [indirect]
      : orElse([...local, ...upstream.slice(0, local.length > 0 ? 1 : undefined)], "converter");
  };
}

/** Whether the TypeScript declaration or its documentation changed, appeared or went. */
function isRedeclared({ before, after }: Pair): boolean {
  if (before && after)
    return (
      before.mapping.typescript !== after.mapping.typescript ||
      before.mapping.doc !== after.mapping.doc
    );
  return !hasModifier((before ?? after)?.mapping, "derived");
}

function declaredBy({ from }: ListedMapping): Cause {
  return from === undefined ? "package" : from === "platform" ? "platform" : "dependency";
}

function changedInputs(old: Provenance, next: Provenance): Set<Cause> {
  const isOwn = (name: string): boolean => name === old.npm.name || isTypedBy(next.npm.name, name);
  const releases = ({ sources }: Provenance, wanted: (name: string) => boolean): string =>
    sources
      .filter(({ name }) => wanted(name))
      .map(({ name, version, integrity }) => `${name} ${version} ${integrity ?? ""}`)
      .sort()
      .join();
  const differ = (wanted: (name: string) => boolean): boolean =>
    releases(old, wanted) !== releases(next, wanted);
  // A dependency that was added or removed is blamed on the package that imports it.
  const inBoth = (name: string): boolean =>
    [old, next].every(({ sources }) => sources.some((each) => each.name === name));
  const input = (key: keyof Inputs): boolean =>
    !!next.inputs && String(old.inputs?.[key]) !== String(next.inputs[key]);
  const facts: Record<Cause, boolean> = {
    package: differ(isOwn),
    dependency: differ((name) => !isOwn(name) && inBoth(name)),
    platform: !!old.inputs && input("platform"),
    // Changed entry points count against the manifest only if the package is the same release.
    manifest: !!old.inputs && (input("manifest") || (input("entries") && !differ(isOwn))),
    converter: input("converter"),
  };
  return new Set((Object.keys(facts) as Cause[]).filter((cause) => facts[cause]));
}
