// Decides which of a signature's type parameters F# callers gain from.
import ts from "../typescript.cjs";
import { limits } from "../../model/limits.js";
import { builtinOf } from "../checker/builtins.js";
import {
  type Checker,
  declaredConstraint,
  declaredSymbol,
  substitute,
} from "../checker/internals.js";
import {
  anyFlags,
  isArrayLike,
  isObjectLike,
  isOptional,
  nominalSymbol,
  unionMembers,
} from "../checker/type-facts.js";
import { structureOf } from "../names/structure.js";
import { note, typeText } from "../notes.js";
import type { Reader, Scope } from "../reader.js";
import { instantiate, type Overload } from "./overload.js";

function mentions(reader: Reader, type: ts.Type, parameter: ts.Type): boolean {
  return structureOf(reader, type).parameters.includes(parameter);
}

function isInferable(reader: Reader, overload: Overload, parameter: ts.Type): boolean {
  return overload.parameters.some((each) => mentions(reader, each.type, parameter));
}

/**
 * What TypeScript takes for a type parameter that no required argument mentions, or only a lambda.
 * Undefined if F# does better to infer it from how the result is used, as for
 * `parse<T = any>(text): Promise<T>`.
 */
export function unsaidArgument(
  reader: Reader,
  { parameters, result }: Overload,
  parameter: ts.TypeParameter,
): ts.Type | undefined {
  const telling = parameters.filter(
    ({ type, optional }) => !optional && mentions(reader, type, parameter),
  );
  const takesLambda = ({ type }: { type: ts.Type }): boolean =>
    unionMembers(type).some((each) => each.getCallSignatures().length > 0);
  if (telling.length > 0) return telling.every(takesLambda) ? parameter.getDefault() : undefined;
  const constraint = meaningfulConstraint(reader.checker, parameter);
  const isObject = isObjectLike(result) && !builtinOf(reader, result.getSymbol());
  return constraint || isObject ? (parameter.getDefault() ?? constraint) : undefined;
}

/** Whether most calls give nothing to infer it from, as when only optional options mention it. */
function isRarelyInferred(
  reader: Reader,
  { parameters, typeParameters }: Overload,
  parameter: ts.TypeParameter,
): boolean {
  const defaultType = parameter.getDefault();
  const followsOthers =
    !!defaultType && typeParameters.some((other) => mentions(reader, defaultType, other));
  const isHiddenIn = (type: ts.Type, optional: boolean): boolean =>
    !mentions(reader, type, parameter) ||
    (optional && isOptionsObject(reader, type)) ||
    (followsOthers && type.getCallSignatures().length > 0);
  // With `C = typeof Request`, F# sees only `InstanceType<C>`, from which it cannot infer `C`.
  const isClass = !!defaultType?.getConstructSignatures().length;
  return parameters.every(({ type, optional }) =>
    unionMembers(type).every(
      (each) => isHiddenIn(each, optional) || (isClass && each !== parameter),
    ),
  );
}

function isOptionsObject({ checker }: Reader, type: ts.Type): boolean {
  return (
    isObjectLike(type) &&
    type.getProperties().length > 0 &&
    type.getProperties().every(isOptional) &&
    !isArrayLike(checker, type)
  );
}

/** What callbacks narrow to, as in `value is S`. An F# lambda only returns `bool`. */
function guardedTypes({ checker }: Reader, { parameters }: Overload): ts.Type[] {
  return parameters
    .flatMap(({ type }) => unionMembers(type).flatMap((member) => member.getCallSignatures()))
    .flatMap((signature) => checker.getTypePredicateOfSignature(signature)?.type ?? []);
}

function usefulDefault(parameter: ts.TypeParameter): ts.Type | undefined {
  const defaultType = parameter.getDefault();
  return defaultType && !(defaultType.flags & anyFlags) ? defaultType : undefined;
}

/**
 * Picks type arguments in order, since one may mention earlier ones. `choose` may skip a parameter.
 */
export function chooseArguments(
  checker: Checker,
  parameters: readonly ts.TypeParameter[],
  choose: (parameter: ts.TypeParameter) => ts.Type | false | undefined,
): Map<ts.Type, ts.Type> {
  const args = new Map<ts.Type, ts.Type>();
  for (const parameter of parameters) {
    const given = choose(parameter);
    if (given) args.set(parameter, substitute(checker, given, args));
  }
  return args;
}

/**
 * F# has no defaults, so one that no argument can override is filled in:
 * `get<T, R = Response<T>>(url): R` becomes `get<T>(url): Response<T>`.
 */
export function fillDefaults(scope: Scope, overload: Overload): Overload {
  const { reader } = scope;
  // F# takes all type arguments or none. If callers must name the first, the rest take their
  // defaults.
  const [first] = overload.typeParameters;
  if (!first) return overload;
  const guarded = guardedTypes(reader, overload);
  const isFirstNamed =
    !usefulDefault(first) &&
    !isInferable(reader, overload, first) &&
    structureOf(reader, overload.result).parameters.includes(first);
  const args = chooseArguments(reader.checker, overload.typeParameters, (parameter) =>
    guarded.includes(parameter)
      ? declaredConstraint(reader.checker, parameter)
      : isFirstNamed && parameter !== first
        ? parameter.getDefault()
        : usefulDefault(parameter) &&
          isRarelyInferred(reader, overload, parameter) &&
          parameter.getDefault(),
  );
  for (const parameter of args.keys())
    note(scope, "parameter-default", () => typeText(scope, parameter));
  return args.size > 0 ? instantiate(reader.checker, overload, args) : overload;
}

/**
 * A type parameter is kept if it links two positions, or lets the caller name the result.
 * `first<T>(items: T[]): T` keeps it. `draw<T extends Shape>(it: T): void` becomes
 * `draw(it: Shape)`.
 */
export function isWorthKeeping(reader: Reader, overload: Overload, parameter: ts.Type): boolean {
  const isVisible = (type: ts.Type): boolean =>
    structureOf(reader, type).visible.includes(parameter);
  const uses = overload.parameters.filter((each) => isVisible(each.type));
  const constraint = meaningfulConstraint(reader.checker, parameter);
  if (uses.some((each) => each.rest && each.type === parameter)) return false;
  if (!constraint) return uses.length > 0 || isVisible(overload.result);
  if (isSealed(reader, constraint)) return false;
  const isWholeArgument = uses.every((each) => unionMembers(each.type).includes(parameter));
  if (capturesOtherOverloads(reader, overload, parameter)) return false;
  return isVisible(overload.result) || uses.length > 1 || !isWholeArgument;
}

/**
 * F# drops most constraints, so `use<T extends App>(app: T, ...rest)` would match any first
 * argument, and take the calls that are meant for the other overloads.
 */
function capturesOtherOverloads(
  { checker }: Reader,
  { signature, parameters }: Overload,
  parameter: ts.Type,
): boolean {
  const overloads =
    signature.declaration && declaredSymbol(checker, signature.declaration)?.declarations;
  const type = parameters[0]?.type;
  const isBare = type === parameter || !!(type?.isIntersection() && type.types.includes(parameter));
  return isBare && !!parameters.at(-1)?.rest && (overloads?.length ?? 0) > 1;
}

/** The constraint, unless it is as wide as `any`, `object` or `{}`. */
export function meaningfulConstraint(checker: Checker, parameter: ts.Type): ts.Type | undefined {
  const constraint = declaredConstraint(checker, parameter);
  if (!constraint || constraint.flags & (anyFlags | ts.TypeFlags.NonPrimitive)) return undefined;
  const isEmpty = unionMembers(constraint).some((each) => checker.isEmptyAnonymousObjectType(each));
  return isEmpty ? undefined : constraint;
}

/** Whether the constraint has no subtypes in F#, as in `T extends string`. It then replaces `T`. */
function isSealed(reader: Reader, constraint: ts.Type): boolean {
  const { checker } = reader;
  const bound = checker.getBaseConstraintOfType(constraint) ?? constraint;
  if (constraint.flags & ts.TypeFlags.Index) return true;
  if (bound.flags & (anyFlags | ts.TypeFlags.Instantiable))
    return !!(bound.flags & ts.TypeFlags.StringLike);
  return unionMembers(checker.getNonNullableType(bound)).some((member) => {
    if (member.flags & ts.TypeFlags.NonPrimitive) return false;
    if (!isObjectLike(member) || isArrayLike(checker, member)) return true;
    return member.getSymbol()?.name === "Date" && !!builtinOf(reader, member.getSymbol());
  });
}

/**
 * A constraint that F# can keep, because values meet it by inheritance: `T extends HTMLElement`.
 */
export function nominalConstraint(reader: Reader, parameter: ts.Type): ts.Type | undefined {
  const constraint = declaredConstraint(reader.checker, parameter);
  const symbol = constraint && nominalSymbol(constraint);
  if (!symbol || builtinOf(reader, symbol) || !(symbol.flags & ts.SymbolFlags.Value))
    return undefined;
  const isGeneric = reader.checker.getLocalTypeParametersOfClassOrInterfaceOrTypeAlias(symbol);
  return isGeneric ? undefined : constraint;
}

export interface KeyedOverloads {
  parameter: ts.Type;
  /** Of the argument that is the key. */
  index: number;
  keys: ts.StringLiteralType[];
  isCut: boolean;
}

/**
 * `on<K extends keyof Events>(name: K, listener: (event: Events[K]) => void)`: one overload a key.
 */
export function keyedOverloads(reader: Reader, overload: Overload): KeyedOverloads | undefined {
  const { checker } = reader;
  for (const parameter of overload.typeParameters) {
    const keyParameter = overload.parameters.find(
      (each) => unionMembers(each.type).includes(parameter) && !each.rest && !each.optional,
    );
    // An emitter may list its keys beside the type parameter: `name: K | keyof Events`.
    const constraint =
      keyParameter?.type === parameter
        ? declaredConstraint(checker, parameter)
        : keyParameter?.type;
    const keys = constraint ? unionMembers(constraint).filter((key) => key.isStringLiteral()) : [];
    const others = [
      ...overload.parameters.filter((each) => each !== keyParameter).map(({ type }) => type),
      overload.result,
    ];
    if (
      keyParameter &&
      keys.length > 0 &&
      others.some((type) => isIndexedBy(reader, type, parameter))
    ) {
      const isCut = keys.length > limits.ofOneKind;
      const index = overload.parameters.indexOf(keyParameter);
      return { parameter, index, keys: isCut ? [] : keys, isCut };
    }
  }
  return undefined;
}

function isIndexedBy(reader: Reader, type: ts.Type, parameter: ts.Type): boolean {
  const { parameters, visible } = structureOf(reader, type);
  if (!parameters.includes(parameter)) return false;
  if (!visible.includes(parameter)) return true;
  // In a callback or a named type, the parameter may index something that is not visible from here.
  return unionMembers(type).some(
    (member) => member !== parameter && member.getCallSignatures().length > 0,
  );
}
