// `type Tree = string | Tree[]` cannot be an abbreviation, so it becomes a nominal, erased type.
import type { TsAlias, TsDeclaration, TsType } from "../../model/ts-tree.js";

export function findRecursiveAliases(declarations: readonly TsDeclaration[]): Set<string> {
  const aliases = new Map(
    declarations.filter((each) => each.kind === "alias").map((each) => [each.id, each]),
  );
  const edges = new Map(
    [...aliases.values()].map((alias) => [
      alias.id,
      mentions(alias.type).filter((id) => aliases.has(id)),
    ]),
  );
  const recursive = new Set<string>();
  const reachesItself = (start: string): boolean => {
    const reached = new Set(edges.get(start));
    for (const id of reached) {
      if (id === start) return true;
      if (!recursive.has(id)) for (const next of edges.get(id) ?? []) reached.add(next);
    }
    return false;
  };
  // Unions lose least by being nominal, so cycles are broken there first.
  const rounds: ((alias: TsAlias) => boolean)[] = [
    ({ type }) => type.kind === "union",
    ({ type }) => type.kind !== "reference",
    () => true,
  ];
  for (const isCandidate of rounds) {
    const found = [...aliases.values()].filter(
      (alias) => isCandidate(alias) && !recursive.has(alias.id) && reachesItself(alias.id),
    );
    for (const { id } of found) recursive.add(id);
  }
  return recursive;
}

function mentions(type: TsType): string[] {
  return [...(type.kind === "reference" ? [type.id] : []), ...partsOf(type).flatMap(mentions)];
}

function partsOf(type: TsType): TsType[] {
  switch (type.kind) {
    case "reference":
    case "builtin":
      return type.args;
    case "array":
      return [type.element];
    case "tuple":
      return type.elements;
    case "dictionary":
      return [type.value];
    case "union":
      return [...type.members, ...(type.tag?.cases.map((each) => each.type) ?? [])];
    case "function":
      return [...type.signature.parameters.map((each) => each.type), type.signature.result];
    default:
      return [];
  }
}
