// Why a mapping changed: first what differed between the two runs, then which of that fits.
import { hasModifier, type ListedMapping } from "../api/listing.js";
import type { Inputs, Source } from "../model/request.js";
import type { Pair } from "./pair-mappings.js";
import type { Rule } from "./rules.js";

export type Cause = "package" | "dependency" | "platform" | "manifest" | "converter";

/** What a binding was made from. */
export interface Provenance {
  name: string;
  sources: Source[];
  inputs?: Inputs;
}

/** The likeliest first. There are several only when the evidence cannot tell them apart. */
export type CausesOf = (pair: Pair, rule: Rule) => [Cause, ...Cause[]];

const byOverrides: Rule[] = ["renamed", "unbound", "bound", "import-changed"];

export function findCauses(old: Provenance, next: Provenance, pairs: Pair[]): CausesOf {
  const possible = changedInputs(old, next);
  const among = (...causes: Cause[]): Cause[] =>
    [...new Set(causes)].filter((each) => possible.has(each));
  const changedNames = new Map(
    pairs.filter(isRedeclared).flatMap(({ before, after }) => {
      const mapping = (after ?? before)?.mapping;
      return mapping
        ? [[mapping.path.replace(/^.*:/, "").split(".")[0], authorOf(mapping)] as const]
        : [];
    }),
  );
  const [was = [], is = []] = [old, next].map(({ inputs }) => inputs?.entries);
  const changedEntries = [...was, ...is].filter(
    (entry) => !was.includes(entry) || !is.includes(entry),
  );

  return (pair, rule) => {
    const mapping = (pair.after ?? pair.before)?.mapping;
    const author = mapping ? authorOf(mapping) : "package";
    const upstream = among(author, "package", "dependency", "platform");
    const local = byOverrides.includes(rule)
      ? among("manifest", "converter")
      : among("converter", "manifest");
    const or = (causes: Cause[], fallback: Cause): [Cause, ...Cause[]] => [
      causes[0] ?? fallback,
      ...causes.slice(1),
    ];

    if (isRedeclared(pair)) {
      const isWhole = !pair.before || !pair.after;
      const isEntry = changedEntries.some((entry) =>
        mapping?.path.startsWith(`${entry.slice(2)}:`),
      );
      // A dependency's type also comes and goes with what reaches it, and with its own binding.
      if (isWhole && (isEntry || author !== "package"))
        return or(
          [
            ...among("package", "manifest", author),
            ...(upstream.length > 0 ? [] : among("converter")),
          ],
          author,
        );
      return or(upstream.length > 0 ? upstream.slice(0, 1) : local, author);
    }
    const mentioned = (mapping?.typescript.match(/[\p{L}\p{N}_$]+/gu) ?? []).flatMap((word) =>
      /^\p{Lu}/u.test(word) && !mapping?.path.includes(word) ? (changedNames.get(word) ?? []) : [],
    );
    const [indirect] = among(...mentioned);
    // With the same declaration, the package can still have changed a type that it computes from.
    return indirect
      ? [indirect]
      : or([...local, ...upstream.slice(0, local.length > 0 ? 1 : undefined)], "converter");
  };
}

/** Whether the typings say something else. */
function isRedeclared({ before, after }: Pair): boolean {
  if (before && after)
    return (
      before.mapping.typescript !== after.mapping.typescript ||
      before.mapping.doc !== after.mapping.doc
    );
  return !hasModifier((before ?? after)?.mapping, "derived");
}

function authorOf({ from }: ListedMapping): Cause {
  return from === undefined ? "package" : from === "platform" ? "platform" : "dependency";
}

function changedInputs(old: Provenance, next: Provenance): Set<Cause> {
  const typings = `@types/${next.name.replace(/^@(.*)\//, "$1__")}`;
  const isOwn = (name: string): boolean => [old.name, next.name, typings].includes(name);
  const releases = ({ sources }: Provenance, wanted: (name: string) => boolean): string =>
    sources
      .filter(({ name }) => wanted(name))
      .map(({ name, version, integrity }) => `${name} ${version} ${integrity ?? ""}`)
      .sort()
      .join();
  const differ = (wanted: (name: string) => boolean): boolean =>
    releases(old, wanted) !== releases(next, wanted);
  // A dependency that only comes or goes is the doing of whatever imports it.
  const inBoth = (name: string): boolean =>
    [old, next].every(({ sources }) => sources.some((each) => each.name === name));
  const input = (key: keyof Inputs): boolean =>
    !!next.inputs && String(old.inputs?.[key]) !== String(next.inputs[key]);
  const facts: Record<Cause, boolean> = {
    package: differ(isOwn),
    dependency: differ((name) => !isOwn(name) && inBoth(name)),
    platform: !!old.inputs && input("platform"),
    // A release can add an entry point too.
    manifest: !!old.inputs && (input("manifest") || (input("entries") && !differ(isOwn))),
    converter: input("converter"),
  };
  return new Set((Object.keys(facts) as Cause[]).filter((cause) => facts[cause]));
}
