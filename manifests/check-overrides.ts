// What the schema cannot say about overrides: which of them contradict each other.
import { formatPosition, type Position, type Problem } from "./manifest-error.js";
import {
  type NuGetReference,
  type NuGetVersions,
  parseNuGetReference,
  type WrittenMaps,
  type WrittenOverrides,
} from "./overrides.js";
import type { KeyPath, YamlSource } from "./yaml-source.js";

export interface NuGetMention extends NuGetReference {
  at: Position;
}

const contradictions = [
  ["exclude", "rename"],
  ["exclude", "opaque"],
  ["exclude", "imports"],
  ["exclude", "map"],
  ["opaque", "map"],
] as const;

const alwaysReferenced = /^(Fable\.Core|FSharp\.Core|NETStandard\.Library)$/i;

export function checkOverrides(
  entry: WrittenOverrides,
  path: KeyPath,
  source: YamlSource,
): Problem[] {
  return contradictions.flatMap(([key, otherKey]) => {
    const other = entry[otherKey] ?? [];
    const others = new Set(Array.isArray(other) ? other : Object.keys(other));
    return (entry[key] ?? []).flatMap((symbol, index) => {
      const message = `"${symbol}" is under both "${key}" and "${otherKey}". Remove one.`;
      return others.has(symbol) ? { at: source.valueAt([...path, key, index]), message } : [];
    });
  });
}

export function nugetMentions(
  { map = {} }: WrittenMaps,
  path: KeyPath,
  source: YamlSource,
): NuGetMention[] {
  return Object.entries(map).flatMap(([symbol, target]) => {
    if (typeof target === "string" || target.nuget === undefined) return [];
    const at = source.valueAt([...path, "map", symbol, "nuget"]);
    return { ...parseNuGetReference(target.nuget), at };
  });
}

/**
 * Requires one version of each NuGet package in the whole manifest. Bindings reference each other,
 * and NuGet refuses a project that asks for a lower version than a project that it references.
 */
export function unifyNuGetVersions(mentions: NuGetMention[], problems: Problem[]): NuGetVersions {
  const firsts = new Map<string, NuGetMention>();
  for (const mention of mentions) {
    const { id, version, at } = mention;
    const first = firsts.get(id.toLowerCase());
    if (alwaysReferenced.test(id)) {
      problems.push({ at, message: `Every binding references ${id}. Remove "nuget".` });
    } else if (!first) firsts.set(id.toLowerCase(), mention);
    else if (first.version !== version) {
      const message = `${id} is ${first.version} at ${formatPosition(first.at)}. Use one version of it in the whole manifest.`;
      problems.push({ at, message });
    }
  }
  return new Map(Array.from(firsts, ([key, { id, version }]) => [key, { id, version }]));
}
