// Questions about an F# type, whether this binding declares it or another does.
import { cached } from "../../common/collections.js";
import type { CoreName, FsType } from "../model/fs-tree.js";
import { argumentsOf, core, isCore, substitute } from "../model/fs-types.js";
import { limits } from "../model/limits.js";
import type { TypeInfo, TypeTable } from "../model/type-info.js";

/** A table in which `own` comes first. It remembers answers, since several passes each add one. */
export function withInfos(types: TypeTable, own: ReadonlyMap<string, TypeInfo>): TypeTable {
  const known = new Map<string, TypeInfo>();
  return { ...types, infoOf: (id) => cached(known, id, () => own.get(id) ?? types.infoOf(id)) };
}

/** For a mention of a generic abbreviation: its target with those arguments. A pass may change the target. */
const instances = new WeakMap<FsType, { target: FsType; instance: FsType }>();

/** Follows abbreviations until the type is no longer one. */
export function expand(types: TypeTable, type: FsType): FsType {
  if (type.kind !== "named" || types.isRecursive(type.id)) return type;
  const { target, variables } = types.infoOf(type.id);
  if (!target || variables.length === 0) return target ? expand(types, target) : type;
  let known = instances.get(type);
  if (known?.target !== target) {
    known = { target, instance: substitute(target, variables, type.args) };
    instances.set(type, known);
  }
  return expand(types, known.instance);
}

/** Whether the type is one of these core types, or an abbreviation of one. */
export function expandsTo(types: TypeTable, type: FsType, ...names: CoreName[]): boolean {
  const plain = expand(types, type);
  return plain.kind === "core" && names.includes(plain.name);
}

/** Equal for two types exactly when .NET sees one type. */
export function erasedKey(types: TypeTable, type: FsType): string {
  const plain = expand(types, type);
  if (plain.kind === "variable") return `'${plain.name}`;
  const name = plain.kind === "named" ? plain.id : plain.name.replace("Uint8Clamped", "Uint8");
  return plain.args.length > 0
    ? `${name}<${plain.args.map((each) => erasedKey(types, each)).join()}>`
    : name;
}

/** The same for `Box<string>` and `Box<float>`. */
export function genericKey(types: TypeTable, type: FsType): string {
  const plain = expand(types, type);
  return erasedKey(types, plain.kind === "variable" ? plain : { ...plain, args: [] });
}

/** Whether it is an alias that mentions itself, or an abbreviation of one. */
export function isRecursive(types: TypeTable, type: FsType): boolean {
  const plain = expand(types, type);
  return plain.kind === "named" && types.isRecursive(plain.id);
}

/** Undefined for a recursive alias too, since its own translation may be what asks. */
export function infoOfType(types: TypeTable, type: FsType): TypeInfo | undefined {
  const plain = expand(types, type);
  return plain.kind === "named" && !types.isRecursive(plain.id)
    ? types.infoOf(plain.id)
    : undefined;
}

/** Takes types from a named type's info, and fills in its type arguments. */
export function partsOf(
  types: TypeTable,
  type: FsType,
  pick: (info: TypeInfo) => FsType[] | undefined,
): FsType[] | undefined {
  const plain = expand(types, type);
  if (plain.kind !== "named") return undefined;
  const info = types.infoOf(plain.id);
  return pick(info)?.map((each) => substitute(each, info.variables, plain.args));
}

/** `Uint8Array` and the like. Fable.Core declares them without `null`, and they cannot be extended. */
export function isTypedArray(name: string): boolean {
  return /\dArray$|ClampedArray$/.test(name);
}

const nullableCore =
  /^(obj|string|exn|seq|array|ResizeArray|IList|Func|Action|Delegate|Regex|OneOf|MaybePromise|OrNull|Dict|Variadic|Constructor|Symbol|JSX\.Element|JS\..*)$/;

/** Whether F# takes `null` as a value of the type. */
export function admitsNull(types: TypeTable, type: FsType): boolean {
  const plain = expand(types, type);
  if (plain.kind === "core") return nullableCore.test(plain.name) && !isTypedArray(plain.name);
  return !!infoOfType(types, plain)?.admitsNull;
}

const coreTests: Partial<Record<CoreName, string>> = {
  string: "string",
  float: "number",
  bool: "boolean",
  bigint: "bigint",
  Func: "function",
  Action: "function",
  ResizeArray: "array",
  tuple: "array",
  DateTime: "date",
  Regex: "regexp",
};

/** How Fable recognises a value of the type at run time. It cannot recognise an interface. */
export function runtimeTest(types: TypeTable, type: FsType): string | undefined {
  const plain = expand(types, type);
  return plain.kind === "core" ? coreTests[plain.name] : infoOfType(types, plain)?.test;
}

/** Fable's `match` on an erased union takes a wrong case unless each has a test of its own. */
export function isMatchable(types: TypeTable, cases: FsType[]): boolean {
  const tests = new Set(cases.map((type) => runtimeTest(types, type)));
  return !tests.has(undefined) && tests.size === cases.length;
}

/** The members of a union that are not literals. Undefined for any other type. */
export function casesOf(types: TypeTable, type: FsType): FsType[] | undefined {
  const plain = expand(types, type);
  if (isCore(plain, "MaybePromise"))
    return [core("JS.Promise", ...argumentsOf(plain)), ...argumentsOf(plain)];
  if (plain.kind === "core")
    return plain.name === "U" || plain.name === "OneOf" ? plain.args : undefined;
  return partsOf(types, plain, ({ cases }) => cases);
}

/** The type itself, then all that it inherits. */
export function selfAndAncestors(types: TypeTable, type: FsType): FsType[] {
  const bases = partsOf(types, type, (info) => info.bases) ?? [];
  return [expand(types, type), ...bases.flatMap((base) => selfAndAncestors(types, base))];
}

/** `IList<'T>` for `ArrayLike<'T>`, so that any F# array can be passed. Undefined for other types. */
export function asArrayInput(types: TypeTable, type: FsType): FsType | undefined {
  if (!infoOfType(types, type)?.arrayElement) return undefined;
  const element = partsOf(types, type, ({ arrayElement }) => arrayElement && [arrayElement]);
  return element && core("IList", ...element);
}

/** Whether it is a class with a base, which makes it likely to have subclasses too. */
export function isInHierarchy(types: TypeTable, type: FsType): boolean {
  const info = infoOfType(types, type);
  return info?.kind === "class" && !!info.bases?.length;
}

/** Fable compiles an F# array of numbers to a typed array, for which `Array.isArray` is false. */
export function mayBeNumber(types: TypeTable, element: FsType): boolean {
  const plain = expand(types, element);
  return (
    plain.kind === "variable" ||
    runtimeTest(types, plain) === "number" ||
    isCore(plain, "int", "bigint") ||
    (plain.kind === "named" && types.infoOf(plain.id).kind === "enum")
  );
}

/** A union's members, and theirs in turn. F# applies one conversion at most, so each needs its own. */
export function withNestedCases(types: TypeTable, cases: FsType[]): FsType[] {
  const found = [...cases];
  for (const type of found) {
    if (found.length < limits.ofOneKind && !isRecursive(types, type))
      found.push(...(casesOf(types, type) ?? []));
  }
  return found;
}

/** Whether a type argument stands for any other: `unknown`, `any`, or its parameter's constraint. */
export function isWidest(types: TypeTable, argument: FsType): boolean {
  return (
    !!argument.isBound || argument.loss === "generic-erased" || expandsTo(types, argument, "obj")
  );
}
