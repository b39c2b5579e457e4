// Finds the anonymous object types that come down to something simpler than a new interface.
import ts from "../typescript.cjs";
import type { Checker } from "./internals.js";
import {
  anyFlags,
  isOptional,
  isSameWhenDefined,
  mappedSource,
  objectKind,
  typeArgumentsOf,
} from "./type-facts.js";

/** Whether an anonymous type becomes an interface, and not a reference to something simpler. */
export function needsInterface(checker: Checker, type: ts.Type): boolean {
  if (type.isIntersection() && essentialPart(checker, type)) return false;
  return (
    objectKind(checker, type) === "object" &&
    !unchangedSource(checker, type) &&
    !constructedType(checker, type)
  );
}

/**
 * The one part that an intersection comes down to, if any. `string & { brand: "id" }` gives
 * `string`, `Options & {}` gives `Options`, and `Dog & Animal` gives `Dog`.
 */
export function essentialPart(checker: Checker, type: ts.IntersectionType): ts.Type | undefined {
  const parts = type.types.filter((part) =>
    part.flags & ts.TypeFlags.Object
      ? objectKind(checker, part) !== "empty" && part.getSymbol()?.name !== "globalThis"
      : !(part.flags & ts.TypeFlags.NonPrimitive),
  );
  if (parts.length === 1) return parts[0];
  const isDerived = (part: ts.Type, base: ts.Type): boolean =>
    part === base || !!part.getBaseTypes()?.some((each) => isDerived(each, base));
  const derived = parts.find((part) => parts.every((other) => isDerived(part, other)));
  if (derived) return derived;
  return parts.find(
    (part) =>
      !(part.flags & ts.TypeFlags.Object) || checker.isArrayType(part) || checker.isTupleType(part),
  );
}

/**
 * The source of a mapped type that makes no difference in F#: `Options` for `Readonly<Options>`.
 */
export function unchangedSource(checker: Checker, type: ts.Type): ts.Type | undefined {
  const source = mappedSource(checker, type);
  const properties = type.getProperties();
  if (source?.getProperties().length !== properties.length || source.isUnion()) return undefined;
  const isAsOptional = (original: ts.Symbol, member: ts.Symbol): boolean =>
    isOptional(original) === isOptional(member);
  const isSame =
    everyMappedMember(checker, type, source, isAsOptional) && keepsMembers(checker, type, source);
  return isSame ? source : undefined;
}

/** Whether each member of a mapped type has a namesake in the source, and the two pass the test. */
function everyMappedMember(
  checker: Checker,
  type: ts.Type,
  source: ts.Type,
  test: (original: ts.Symbol, member: ts.Symbol) => boolean,
): boolean {
  return type.getProperties().every((member) => {
    const original = checker.getPropertyOfType(source, member.name);
    return !!original && test(original, member);
  });
}

/** Whether each member of a mapped type is as in the source, though it may have become optional. */
export function keepsMembers(checker: Checker, type: ts.Type, source: ts.Type): boolean {
  return everyMappedMember(
    checker,
    type,
    source,
    (original, member) =>
      (isOptional(member) || !isOptional(original)) &&
      isSameWhenDefined(checker.getTypeOfSymbol(original), checker.getTypeOfSymbol(member)),
  );
}

/**
 * Whether the source of a mapped type can stand for it. It cannot where each member is wrapped, as in
 * `{ [K in keyof Elements]: Component<Elements[K]> }`.
 */
export function resemblesSource(checker: Checker, type: ts.Type, source: ts.Type): boolean {
  const isUnrelated = (original: ts.Symbol, member: ts.Symbol): boolean => {
    const [before, after] = [checker.getTypeOfSymbol(original), checker.getTypeOfSymbol(member)];
    return !checker.isTypeAssignableTo(before, after) && !checker.isTypeAssignableTo(after, before);
  };
  return (
    type.getProperties().length === 0 || !everyMappedMember(checker, type, source, isUnrelated)
  );
}

/** The `T` of `new (...args: any[]) => T`. */
export function constructedType(checker: Checker, type: ts.Type): ts.Type | undefined {
  const [signature, ...others] = type.getConstructSignatures();
  const [rest, ...more] = signature?.parameters ?? [];
  if (!rest || others.length + more.length + type.getProperties().length > 0) return undefined;
  const restType = checker.getTypeOfSymbol(rest);
  const [element = restType] = checker.isArrayType(restType)
    ? typeArgumentsOf(checker, restType)
    : [];
  return element.flags & anyFlags ? signature?.getReturnType() : undefined;
}
