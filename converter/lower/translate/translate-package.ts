// Gives each TypeScript declaration its plain F# form. Passes add overloads, helpers and names later.
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsDeclaration, FsType } from "../../model/fs-tree.js";
import { typesOfDeclaration, visitType } from "../../model/fs-types.js";
import type { LinkedType } from "../../model/link-table.js";
import type { TsPackage } from "../../model/ts-tree.js";
import type { TypeInfo } from "../../model/type-info.js";
import { translateAlias } from "./aliases.js";
import { isRedundantBareName } from "./bare-names.js";
import { translateEnum } from "./enums.js";
import { objectInfo } from "./object-info.js";
import { translateObject } from "./objects.js";
import { declarePropUnions } from "./prop-unions.js";
import { findRecursiveAliases } from "./recursive-aliases.js";
import type { Translator } from "./translator.js";
import { withSharedMembers } from "./unions/shared-members.js";

export interface TranslateOptions {
  /** Adds each component's props as a union for `keyValueList`. */
  propUnions?: boolean;
}

export function translatePackage(
  source: TsPackage,
  linked: ReadonlyMap<string, LinkedType>,
  { propUnions }: TranslateOptions = {},
): FsBinding {
  const recursive = findRecursiveAliases(source.declarations);
  const isRecursive = (id: string): boolean => recursive.has(id);
  const infos = new Map<string, TypeInfo>();
  const translator: Translator = {
    sources: new Map(source.declarations.map((each) => [each.id, each])),
    linked,
    declarations: new Map(),
    infos,
    optionalFields: new Map(),
    isRecursive,
    infoOf: (id) => linked.get(id) ?? infos.get(id) ?? makeInfo(translator, id),
  };
  const exported = source.declarations.filter((each) => each.exported).map(({ id }) => id);
  const roots = new Set([...exported, ...(propUnions ? declarePropUnions(translator) : [])]);
  const declarations = translateAll(translator, roots);
  // Copying runs the getters, so nothing is left for a pass to translate.
  const finished = new Map(declarations.map(({ id }) => [id, { ...translator.infoOf(id) }]));
  const infoOf = (id: string): TypeInfo => linked.get(id) ?? finished.get(id) ?? undeclared(id);
  return { declarations, types: { infoOf, isRecursive }, linked, names: new Map(), problems: [] };
}

function makeInfo(translator: Translator, id: string): TypeInfo {
  const source = translator.sources.get(id) ?? undeclared(id);
  const info =
    source.kind === "object"
      ? objectInfo(translator, source)
      : source.kind === "enum"
        ? translateEnum(translator, source)
        : translateAlias(translator, source);
  translator.infos.set(id, info);
  return info;
}

function undeclared(id: string): never {
  throw new Error(`Nothing declares ${id}.`);
}

/** Breadth first from the exports, which decides where a union that several types share is first met. */
function translateAll(translator: Translator, queue: Set<string>): FsDeclaration[] {
  const declarations: FsDeclaration[] = [];
  const enqueue = (type: FsType): unknown => type.kind === "named" && queue.add(type.id);
  for (const id of queue) {
    if (translator.linked.has(id)) continue;
    const { cases = [], bases = [], otherValues } = translator.infoOf(id);
    const source = translator.sources.get(id);
    const declaration =
      source?.kind === "object"
        ? translateObject(translator, source)
        : withSharedMembers(translator, translator.declarations.get(id) ?? undeclared(id));
    declarations.push(
      isRedundantBareName(translator, id) ? { ...declaration, isRedundant: true } : declaration,
    );
    const { fields = [], supertypes = [], subtypes = [] } = declaration;
    const mentioned = [
      ...typesOfDeclaration(declaration),
      ...fields.map(({ type }) => type),
      ...declaration.members.flatMap((member) =>
        member.typeParameters.flatMap(({ settlesTo }) => settlesTo ?? []),
      ),
      ...(declaration.functionValues ?? []).map(({ type }) => type),
      ...[otherValues, translator.infoOf(id).lambda, declaration.whole].filter(
        (type) => type !== undefined,
      ),
      ...supertypes,
      ...subtypes,
      ...cases,
      ...bases,
    ];
    for (const type of mentioned) visitType(type, enqueue);
  }
  return declarations;
}
