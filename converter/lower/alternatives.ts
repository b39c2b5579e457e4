import { casesOf, expand, headOf, inHead, runtimeTest } from "./heads.js";
import type { Lowering } from "./lowering.js";
import type { FsType } from "./tree.js";
import { argumentsOf, core, delegateOf, isCore, variable } from "./types.js";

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
  // The literals of a union are values of the union itself.
  if (cases)
    return [
      ...(plain.kind === "named" && headOf(lowering, plain.id).literals?.length ? [type] : []),
      ...within(cases),
    ];
  if (isCore(plain, "ResizeArray")) {
    const elements = [
      first,
      ...(casesOf(lowering, first)?.filter((each) => isCore(each, "string")) ?? []),
    ];
    return [
      type,
      ...elements.filter((each) => isPlainArray(lowering, each)).map((each) => core("array", each)),
    ];
  }
  if (isCore(plain, "Dict") && isCore(expand(lowering, first), "obj")) return [type, core("obj")];
  if (isCore(plain, "Variadic")) {
    const isUntyped = position !== undefined && isCore(expand(lowering, first), "obj");
    const all = Array.from({ length: widestFixedArity }, (_, index) =>
      isUntyped ? variable(`Arg${position + 1}_${index + 1}`) : first,
    );
    return [
      type,
      ...[0, ...all.map((_, index) => index + 1)].map((arity) =>
        delegateOf(all.slice(0, arity), second),
      ),
    ];
  }
  // A callback that may return nothing can be a lambda that returns nothing.
  if (isCore(plain, "Func") && isCore(args.at(-1), "option"))
    return [type, core("Action", ...args.slice(0, -1))];
  return [type, ...within(inHead(lowering, plain, ({ lambda }) => lambda && [lambda]) ?? [])];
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
