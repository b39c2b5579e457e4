// `opaque` and `exclude` for types. Both take the type's members away. An excluded type is also no
// longer exported or inherited, so it stays only if a signature still mentions it.
//
//   opaque: [Handle]   interface Handle { fd: number }   →   interface Handle {}
import type { Omission } from "../../model/overrides.js";
import { isContainer } from "../../model/names/symbol-paths.js";
import type { TsDeclaration, TsObject, TsPackage, TsType } from "../../model/ts-tree.js";
import { omit, type OverridePlan, type Overriding } from "./overriding.js";
import { originalId, synonymTarget } from "./supertypes.js";

export function emptyTypes(
  source: TsPackage,
  { opaque, excluded }: OverridePlan,
  state: Overriding,
): TsPackage {
  const { forDependents } = state;
  const byId = new Map(source.declarations.map((each) => [each.id, each]));
  const originalOf = (id: string): string => originalId(id, byId);
  const hidden = new Set(excluded.map(({ id }) => id));
  const emptied = new Set([
    ...forDependents.emptied,
    ...opaque.map(({ id }) => originalOf(id)),
    ...excluded.flatMap((each) => (synonymTarget(each) === undefined ? each.id : [])),
  ]);
  forDependents.emptied = [...emptied];
  const isHidden = (id: string): boolean => hidden.has(id) || hidden.has(originalOf(id));
  const isKept = (type: TsType): boolean =>
    type.kind !== "reference" || !hidden.has(originalOf(type.id));

  const declarations = source.declarations.map((original): TsDeclaration => {
    const { id } = original;
    if (emptied.has(id)) for (const member of membersOf(original)) omit(state, member);
    if (isHidden(id) && !isContainer(original))
      omit(state, { kind: "type", source: original.source });
    const declaration = emptied.has(id) ? withoutMembers(original) : original;
    const exported = declaration.exported && !isHidden(id);
    if (declaration.kind !== "object") return { ...declaration, exported };
    const bases = declaration.bases.filter(isKept);
    const isCut = bases.length < declaration.bases.length;
    return {
      ...declaration,
      exported: exported && (!isContainer(declaration) || declaration.members.length > 0),
      bases,
      conformsTo: declaration.conformsTo.filter(isKept),
      losses: [...declaration.losses, ...(isCut ? ["inheritance-dropped" as const] : [])],
    };
  });
  // A class or an enum without its members no longer binds its value.
  const values = source.values.map((value) =>
    emptied.has(originalOf(value.boundBy)) ? { ...value, boundBy: "" } : value,
  );
  return { ...source, declarations, values };
}

function membersOf(declaration: TsDeclaration): Omission[] {
  if (declaration.kind === "alias") return [];
  if (declaration.kind === "enum")
    return declaration.cases.map(({ source }) => ({ kind: "member", source }));
  const kind = declaration.form === "statics" ? "value" : "member";
  return declaration.members.flatMap(({ inherited, source }) =>
    inherited ? [] : { kind, source },
  );
}

function withoutMembers(declaration: TsDeclaration): TsObject {
  if (isContainer(declaration)) return { ...declaration, members: [] };
  const { id, name, typeParameters, source, exported } = declaration;
  const object = declaration.kind === "object" ? declaration : undefined;
  return {
    id,
    name,
    typeParameters,
    source,
    exported,
    kind: "object",
    // A class stays a class, so that its subclasses can still inherit it.
    form: object?.form ?? "interface",
    bases: [],
    conformsTo: object ? [...object.bases, ...object.conformsTo] : [],
    members: [],
    losses: [],
  };
}
