// The types in which an F# caller may hold a value for a parameter.
//
//   U2<string, ResizeArray<string>>   ->   string, ResizeArray<string>, string[]
import type { FsType } from "../../../model/fs-tree.js";
import {
  argumentsOf,
  core,
  delegateOf,
  isCore,
  presentPart,
  variable,
} from "../../../model/fs-types.js";
import { limits } from "../../../model/limits.js";
import type { TypeTable } from "../../../model/type-info.js";
import {
  asArrayInput,
  casesOf,
  expand,
  expandsTo,
  infoOfType,
  partsOf,
  runtimeTest,
} from "../../type-queries.js";

/** Whether it is one of the type parameters that `fixedArities` makes. */
export function isArgumentVariable(name: string): boolean {
  return /^Arg\d+_\d+$/.test(name);
}

/** `index` is the parameter's. It names new type parameters, and is undefined if there can be none. */
export function alternativesOf(
  types: TypeTable,
  type: FsType,
  index: number | undefined,
  depth = 0,
): FsType[] {
  if (depth > limits.alternativeDepth) return [type];
  const within = (parts: FsType[]): FsType[] =>
    parts.flatMap((each) => alternativesOf(types, each, index, depth + 1));
  const plain = expand(types, type);
  const args = argumentsOf(plain);
  const [first = core("obj"), second = core("obj")] = args;
  if (isCore(plain, "option", "OrNull")) return [type, ...within(args)];
  const cases = casesOf(types, plain);
  if (cases) {
    // A union's literals are values of no type but the union.
    const hasLiterals = plain.kind === "named" && !!types.infoOf(plain.id).literals?.length;
    // An integer literal would fit both `float` and `bigint`.
    const hasFloat = cases.some((each) => isCore(each, "float"));
    const distinct = cases.filter((each) => !(hasFloat && isCore(each, "bigint")));
    return [...(hasLiterals ? [type] : []), ...within(distinct)];
  }
  if (isCore(plain, "ResizeArray")) return [type, ...plainArraysOf(types, first)];
  const list = asArrayInput(types, plain);
  if (list) return [list];
  if (isCore(plain, "IList") && isCore(first, "float")) return [type, core("JS.ArrayBufferView")];
  const takesAnyObject =
    !!infoOfType(types, plain)?.isOpen || (isCore(plain, "Dict") && expandsTo(types, first, "obj"));
  if (takesAnyObject) return [type, core("obj")];
  if (isCore(plain, "Variadic")) return [type, ...fixedArities(types, first, second, index)];
  if (isCore(plain, "Func")) {
    const results = otherResults(types, args.at(-1) ?? first);
    return [type, ...results.map((result) => delegateOf(args.slice(0, -1), result))];
  }
  return [type, ...within(partsOf(types, plain, ({ lambda }) => lambda && [lambda]) ?? [])];
}

/** For `(...args: any[]) => void`, they are `Action<'Arg1_1>`, `Action<'Arg1_1, 'Arg1_2>` and so on. */
function fixedArities(
  types: TypeTable,
  argument: FsType,
  result: FsType,
  index: number | undefined,
): FsType[] {
  const isUntyped = index !== undefined && expandsTo(types, argument, "obj");
  const all = Array.from({ length: limits.variadicArguments }, (_, at) =>
    isUntyped ? variable(`Arg${index + 1}_${at + 1}`) : argument,
  );
  // `fun () -> …` fits one argument of any type too, and would be ambiguous.
  const arities = [...(isUntyped ? [] : [0]), ...all.map((_, at) => at + 1)];
  const others = otherResults(types, result);
  return (others.length > 0 ? others : [result]).flatMap((each) =>
    arities.map((arity) => delegateOf(all.slice(0, arity), each)),
  );
}

/** What a lambda may return instead. Among overloads, F# does not convert its result to a union. */
function otherResults(types: TypeTable, result: FsType): FsType[] {
  const plain = expand(types, result);
  const present = presentPart(plain);
  const cases = casesOf(types, present) ?? (present === plain ? [] : [present]);
  return [
    ...(isCore(plain, "option") ? [core("unit")] : []),
    ...(cases.length <= limits.resultCases ? cases : []),
  ];
}

/** The F# arrays that can stand for a JavaScript array of the element. */
export function plainArraysOf(types: TypeTable, element: FsType): FsType[] {
  const strings = casesOf(types, element)?.filter((each) => isCore(each, "string")) ?? [];
  return [element, ...strings]
    .filter((each) => !mayBeNumber(types, each))
    .map((each) => core("array", each));
}

/** Fable compiles an F# array of numbers to a typed array, for which `Array.isArray` is false. */
function mayBeNumber(types: TypeTable, element: FsType): boolean {
  const plain = expand(types, element);
  return (
    plain.kind === "variable" ||
    runtimeTest(types, plain) === "number" ||
    isCore(plain, "bigint") ||
    (plain.kind === "named" && types.infoOf(plain.id).kind === "enum")
  );
}
