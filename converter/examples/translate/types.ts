// The F# types of an example's values, as far as they decide how a call is written.
import ts from "../../read/typescript.cjs";
import { casesOf, expand, genericKey } from "../../lower/type-queries.js";
import type { CoreName, FsType } from "../../model/fs-tree.js";
import { argumentsOf, core, isCore, variable, variablesOf } from "../../model/fs-types.js";
import { identifier } from "../../print/escape.js";
import { idOf, isPlatform, packageOf } from "../../read/names/identity.js";
import type { Translation } from "./translation.js";

const { TypeFlags } = ts;

/** Stands for a type that is not known here. */
export const unknown = variable("_");

const builtIns: Partial<Record<string, CoreName>> = {
  Array: "ResizeArray",
  ReadonlyArray: "ResizeArray",
  Promise: "JS.Promise",
  Date: "DateTime",
  RegExp: "Regex",
  Error: "exn",
  Map: "JS.Map",
  Set: "JS.Set",
};

export function builtInOf(translation: Translation, symbol: ts.Symbol): CoreName | undefined {
  const isBuiltIn = Object.hasOwn(builtIns, symbol.name);
  return isBuiltIn && isPlatform(packageOf(translation.owners, symbol))
    ? builtIns[symbol.name]
    : undefined;
}

/** Without abbreviations. Undefined for a type parameter too. */
export function known({ api }: Translation, type: FsType | undefined): FsType | undefined {
  const plain = type && expand(api, type);
  return plain?.kind === "variable" ? undefined : plain;
}

export function is(
  translation: Translation,
  type: FsType | undefined,
  ...names: CoreName[]
): boolean {
  return isCore(known(translation, type), ...names);
}

/** The type argument of `option`, `JS.Promise` and the like, if the type is one of those named. */
export function inside(
  translation: Translation,
  type: FsType | undefined,
  ...names: CoreName[]
): FsType | undefined {
  const plain = known(translation, type);
  return plain && isCore(plain, ...names) ? argumentsOf(plain)[0] : undefined;
}

/** The type, and every member of it that converts to it: `U2<string, Mode>`, `string`, `Mode`. */
export function choicesOf(translation: Translation, type: FsType | undefined): FsType[] {
  const found = new Map<string, FsType>();
  const pending = type ? [type] : [];
  for (const each of pending) {
    const plain = known(translation, each);
    const key = plain?.kind === "named" ? plain.id : JSON.stringify(plain);
    if (!plain || found.has(key)) continue;
    found.set(key, plain);
    const present = inside(translation, plain, "option", "OrNull");
    pending.push(...(present ? [present] : (casesOf(translation.api, plain) ?? [])));
  }
  return [...found.values()];
}

/** The type that the binding declares, with the checker's types in place of its type parameters. */
export function typeAt(
  translation: Translation,
  node: ts.Node,
  declared: FsType | undefined,
): FsType | undefined {
  const plain = known(translation, declared);
  const isWritten = node.pos >= 0;
  if (!isWritten || (plain && variablesOf([plain]).length === 0)) return plain;
  const inferred = known(
    translation,
    inferredType(translation, translation.checker.getTypeAtLocation(node)),
  );
  return plain ? filledIn(translation, plain, inferred) : inferred;
}

function filledIn(translation: Translation, type: FsType, inferred: FsType | undefined): FsType {
  if (!inferred) return type;
  if (type.kind === "variable") return inferred;
  const isSame = genericKey(translation.api, type) === genericKey(translation.api, inferred);
  // An inferred type is never an option.
  const others = isSame ? argumentsOf(inferred) : isCore(type, "option") ? [inferred] : [];
  return { ...type, args: type.args.map((each, at) => filledIn(translation, each, others[at])) };
}

function inferredType(translation: Translation, type: ts.Type, depth = 0): FsType | undefined {
  const { checker, api, owners } = translation;
  if (type.flags & (TypeFlags.Void | TypeFlags.Undefined | TypeFlags.Never)) return core("unit");
  const present = checker.getNonNullableType(type);
  const parts = present.isUnion() ? present.types : [present];
  const all = (flags: ts.TypeFlags): boolean => parts.every((each) => each.flags & flags);
  const symbol = present.aliasSymbol ?? present.getSymbol();
  const id = symbol && idOf(owners, symbol);
  const written = present.aliasTypeArguments ?? typeArgumentsOf(checker, present);
  const args = (): FsType[] =>
    written.map((each) => (depth < 3 && inferredType(translation, each, depth + 1)) || unknown);
  const builtIn = symbol && builtInOf(translation, symbol);
  if (builtIn) return core(builtIn, ...(builtIn === "exn" ? [] : args()));
  if (checker.isTupleType(present)) return core("tuple", ...args());
  if (id && api.typeNamed(id)) {
    const { keptArguments, variables } = api.infoOf(id);
    const given = args();
    const kept = (keptArguments ?? variables.map((_, at) => at)).map((at) => given[at] ?? unknown);
    return { kind: "named", id, args: kept };
  }
  if (all(TypeFlags.StringLike)) return core("string");
  if (all(TypeFlags.NumberLike)) return core("float");
  return all(TypeFlags.BooleanLike) ? core("bool") : undefined;
}

function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  return "target" in type && type.flags & TypeFlags.Object
    ? checker.getTypeArguments(type as ts.TypeReference)
    : [];
}

export function mayBeAbsent({ checker }: Translation, node: ts.Node): boolean {
  const type = checker.getTypeAtLocation(node);
  const parts = type.isUnion() ? type.types : [type];
  return parts.some(({ flags }) => flags & (TypeFlags.Undefined | TypeFlags.Null | TypeFlags.Void));
}

/** `string` for `"a"`. */
export function widenedType({ checker }: Translation, node: ts.Node): ts.Type {
  return checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(node));
}

export function isAny({ checker }: Translation, node: ts.Node): boolean {
  return !!(checker.getTypeAtLocation(node).flags & TypeFlags.Any);
}

/** As it is written after `open` of the binding. Undefined if no binding declares it. */
export function typeName(translation: Translation, id: string): string | undefined {
  const type = translation.api.typeNamed(id);
  if (!type) return undefined;
  translation.references.add(type.binding);
  const namespace = type.binding === translation.id ? [] : type.binding.split(".");
  return [...namespace, ...type.module, type.name].map(identifier).join(".");
}

/** `Bindery.Dict` */
export function supportName({ prefix, references }: Translation, name: string): string {
  references.add(`${prefix}.Es`);
  return `${prefix}.${name}`;
}
