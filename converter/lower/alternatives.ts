import { limits } from "../model/limits.js";
import { asArrayInput, casesOf, expand, headOf, inHead, runtimeTest } from "./heads.js";
import type { Lowering } from "./lowering.js";
import type { FsType } from "../model/fs-tree.js";
import { argumentsOf, core, delegateOf, isCore, presentPart, variable } from "../model/fs-types.js";

const widestFixedArity = 3;

const deepest = 3;

export function isArgumentVariable(name: string): boolean {
  return /^Arg\d+_\d+$/.test(name);
}

/**
 * The types in which a caller may hold a value for a parameter. `position` names the type variables
 * of a listener, and is undefined where there can be none.
 */
export function alternativesOf(
  lowering: Lowering,
  type: FsType,
  position: number | undefined,
  depth = 0,
): FsType[] {
  if (depth > deepest) return [type];
  const within = (types: FsType[]): FsType[] =>
    types.flatMap((each) => alternativesOf(lowering, each, position, depth + 1));
  const plain = expand(lowering, type);
  const args = argumentsOf(plain);
  const [first = core("obj"), second = core("obj")] = args;
  if (isCore(plain, "option", "OrNull")) return [type, ...within(args)];
  const cases = casesOf(lowering, plain);
  // An integer literal would fit both.
  const hasNumbers = cases?.some((each) => isCore(each, "float"));
  // The literals of a union are values of the union itself.
  if (cases)
    return [
      ...(plain.kind === "named" && headOf(lowering, plain.id).literals?.length ? [type] : []),
      ...within(cases.filter((each) => !(hasNumbers && isCore(each, "bigint")))),
    ];
  if (isCore(plain, "ResizeArray")) return [type, ...plainArraysOf(lowering, first)];
  const list = asArrayInput(lowering, plain);
  if (list) return [list];
  if (isCore(plain, "IList") && isCore(first, "float")) return [type, core("JS.ArrayBufferView")];
  if (
    plain.kind === "named" &&
    !lowering.recursive.has(plain.id) &&
    headOf(lowering, plain.id).isOpen
  )
    return [type, core("obj")];
  if (isCore(plain, "Dict") && isCore(expand(lowering, first), "obj")) return [type, core("obj")];
  if (isCore(plain, "Variadic")) {
    const isUntyped = position !== undefined && isCore(expand(lowering, first), "obj");
    const all = Array.from({ length: widestFixedArity }, (_, index) =>
      isUntyped ? variable(`Arg${position + 1}_${index + 1}`) : first,
    );
    const others = resultsOf(lowering, second);
    // `fun () -> …` fits one argument of any type too, and would be ambiguous.
    const arities = [...(isUntyped ? [] : [0]), ...all.map((_, index) => index + 1)];
    const lambdas = (others.length > 0 ? others : [second]).flatMap((result) =>
      arities.map((arity) => delegateOf(all.slice(0, arity), result)),
    );
    return [type, ...lambdas];
  }
  if (isCore(plain, "Func")) {
    const results = resultsOf(lowering, args.at(-1) ?? first);
    return [type, ...results.map((result) => delegateOf(args.slice(0, -1), result))];
  }
  return [type, ...within(inHead(lowering, plain, ({ lambda }) => lambda && [lambda]) ?? [])];
}

/** What a lambda may return instead. Among overloads, nothing converts its result to a union. */
function resultsOf(lowering: Lowering, result: FsType): FsType[] {
  const plain = expand(lowering, result);
  const inner = presentPart(plain);
  const cases = casesOf(lowering, inner) ?? (inner === plain ? [] : [inner]);
  return [
    ...(isCore(plain, "option") ? [core("unit")] : []),
    ...(cases.length <= limits.resultCases ? cases : []),
  ];
}

/** The F# arrays that can stand for a JavaScript array of the element. */
export function plainArraysOf(lowering: Lowering, element: FsType): FsType[] {
  const strings = casesOf(lowering, element)?.filter((each) => isCore(each, "string")) ?? [];
  return [element, ...strings]
    .filter((each) => isPlainArray(lowering, each))
    .map((each) => core("array", each));
}

/** Fable compiles an F# array of numbers to a typed array, which JavaScript does not take for one. */
function isPlainArray(lowering: Lowering, element: FsType): boolean {
  const plain = expand(lowering, element);
  if (
    plain.kind === "variable" ||
    runtimeTest(lowering, plain) === "number" ||
    isCore(plain, "bigint")
  )
    return false;
  return plain.kind === "core" || headOf(lowering, plain.id).kind !== "enum";
}
