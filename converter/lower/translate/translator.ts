import type { FsDeclaration, FsType } from "../../model/fs-tree.js";
import type { LinkedType } from "../../model/link-table.js";
import type { TsDeclaration, TsObject, TsType } from "../../model/ts-tree.js";
import type { TypeInfo, TypeTable } from "../../model/type-info.js";

/**
 * The state of translating one package. A mention of a type depends on what that type became, so
 * `infoOf` translates an alias or an enum when it is first asked about.
 */
export interface Translator extends TypeTable {
  sources: ReadonlyMap<string, TsDeclaration>;
  linked: ReadonlyMap<string, LinkedType>;
  /** Those made so far. An anonymous union that needs a name is added where it is met. */
  declarations: Map<string, FsDeclaration>;
  /** Components share the types of their props. */
  optionalFields: Map<TsType, FsType>;
  infos: Map<string, TypeInfo>;
}

/** `in` is a value that F# hands to JavaScript, `out` one that it receives. */
export type Direction = "in" | "out";

/** The object type that a union's `shared` refers to. Undefined unless it has a member. */
export function sharedSource(
  { sources }: Translator,
  shared: TsType | undefined,
): TsObject | undefined {
  const source = shared?.kind === "reference" ? sources.get(shared.id) : undefined;
  return source?.kind === "object" && source.members.length > 0 ? source : undefined;
}

export function declare(
  { declarations, infos }: Translator,
  declaration: FsDeclaration,
  info: TypeInfo,
): TypeInfo {
  declarations.set(declaration.id, declaration);
  infos.set(declaration.id, info);
  return info;
}
