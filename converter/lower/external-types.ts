// To lowering, an F# type from elsewhere is one more linked type, in a binding named as its namespace.
import { sortBy, uniqueBy } from "../../common/collections.js";
import type { FsBinding } from "../model/fs-binding.js";
import type { LinkedType } from "../model/link-table.js";
import { externalId } from "../model/names/external-id.js";
import { core, typesOfDeclaration, visitType } from "../model/fs-types.js";
import type { NuGetReference, ExternalType } from "../model/overrides.js";

const primitives = ["string", "float", "int", "bool"] as const;

export function linkExternal({ name, arity, nullable }: ExternalType): LinkedType {
  const dot = name.lastIndexOf(".");
  const qualified = {
    binding: name.slice(0, Math.max(dot, 0)),
    module: [],
    name: name.slice(dot + 1),
  };
  const primitive = primitives.find((each) => each === name);
  // With `nullish`, each use is written as the target itself.
  if (primitive)
    return {
      ...qualified,
      kind: "abbreviation",
      variables: [],
      target: core(primitive),
      nullish: {},
    };
  const variables = Array.from({ length: arity }, (_, index) => `T${index}`);
  return { ...qualified, kind: "interface", variables, admitsNull: nullable };
}

/** Those that the binding's text names. */
export function usedExternals(
  { declarations }: FsBinding,
  externals: ExternalType[],
): ExternalType[] {
  const used = new Set<string>();
  for (const root of externals.length > 0 ? declarations.flatMap(typesOfDeclaration) : [])
    visitType(root, (type) => type.kind === "named" && used.add(type.id));
  return externals.filter((each) => used.has(externalId(each)));
}

export function nugetReferencesOf(externals: ExternalType[]): NuGetReference[] {
  const references = externals.flatMap(({ nuget }) => nuget ?? []);
  return sortBy(
    uniqueBy(references, ({ id }) => id.toLowerCase()),
    ({ id }) => id,
  );
}
