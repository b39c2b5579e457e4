// TypeScript's generics are covariant and F#'s are not. A type parameter in the right place makes up
// for that.
//
//   Gauge<obj>   ->   Gauge<'Any1>          Func<Ticket, obj>   ->   Func<Ticket, 'AnyOnIssue>
import type { FsType, FsTypeParameter } from "../../../model/fs-tree.js";
import { argumentsOf, core, isCore, splitDelegate, variablesOf } from "../../../model/fs-types.js";
import type { TypeTable } from "../../../model/type-info.js";
import { expand, expandsTo, infoOfType, isWidest } from "../../type-queries.js";
import type { Scope } from "../generate/option-fields.js";

/** Makes a type parameter that stands for a type. */
export type Opener = (type: FsType, limit?: Omit<FsTypeParameter, "name">) => FsType;

/** Opens the type arguments that stand for any other. Gives the type itself if there are none. */
export function openArguments(scope: Scope, type: FsType, open: Opener, isNested = false): FsType {
  const { types } = scope;
  const plain = expand(types, type);
  if (plain.kind === "variable" || !isCovariant(scope, plain, isNested)) return type;
  const args = plain.args.map((argument) => {
    const isAny = expandsTo(types, argument, "obj");
    // Fable makes a typed array of an F# array of numbers.
    if (isAny && isCore(plain, "array", "IList")) return open(argument, { only: "not struct" });
    if (isAny || (plain.kind === "named" && isWidest(types, argument))) return open(argument);
    if (isCore(plain, "Constructor") && infoOfType(types, argument)?.kind === "class")
      return open(argument, { constraint: argument });
    // A list of one instance would refuse a second, where the closed type takes both after a cast.
    return plain.kind === "named" || isCore(plain, "JS.Promise")
      ? openArguments(scope, argument, open, true)
      : argument;
  });
  return args.some((each, index) => each !== plain.args[index])
    ? { ...plain, args, standsFor: type }
    : type;
}

function isCovariant(scope: Scope, type: FsType, isNested: boolean): boolean {
  if (type.kind === "core")
    return /^(ResizeArray|array|IList|seq|Constructor|JS\.(Promise|Map|Set|AsyncIterable))$/.test(
      type.name,
    );
  if (type.kind === "variable" || type.args.length === 0) return false;
  const { kind, cases } = scope.types.infoOf(type.id);
  const declaration = scope.declarations.get(type.id);
  // Conversions to a type need its arguments known, and so do the lambdas among its fields.
  const hasLambdas = declaration?.fields?.some(
    (field) => field.optional && expandsTo(scope.types, field.type, "Func", "Action"),
  );
  const isBuilt =
    !!hasLambdas && declaration?.fields?.every(({ optional }) => optional) && !isNested;
  return (
    (kind === "interface" || kind === "class") && !cases && !isBuilt && !type.id.endsWith("#input")
  );
}

/**
 * In a field no overload can offer a callback's other results. So where it may return anything, or
 * nothing, its result is open. `equality` refuses an `Async`, which JavaScript would never start.
 */
export function openResult(types: TypeTable, type: FsType, open: Opener): FsType {
  const plain = expand(types, type);
  if (!isCore(plain, "Func")) return type;
  const [parameters, result] = splitDelegate(plain);
  const isAny = expandsTo(types, result, "obj");
  if (!isAny && !mayBeVoid(types, result)) return type;
  return {
    ...core("Func", ...parameters, open(result, isAny ? {} : { only: "equality" })),
    standsFor: type,
  };
}

/** `void | false`, `void | Promise<void>` or `Promise<R | void>`, unless a type is to be inferred from it. */
function mayBeVoid(types: TypeTable, result: FsType): boolean {
  const plain = expand(types, result);
  const [inner] = argumentsOf(plain);
  if (!inner || variablesOf([plain]).length > 0) return false;
  return isCore(plain, "option") || (isCore(plain, "JS.Promise") && mayBeVoid(types, inner));
}
