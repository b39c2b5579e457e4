import ts from "./typescript.cjs";
import { limits } from "../model/limits.js";
import type { LossKind } from "../model/losses.js";
import {
  fillDefaults,
  isWorthKeeping,
  keyedOverloads,
  meaningfulConstraint,
  nominalConstraint,
} from "./generics.js";
import { approximately } from "../model/ts-types.js";
import { openConstraints } from "./open-constraints.js";
import { elementTypeOf } from "./read-tuple.js";
import { readSlot, readType } from "./read-type.js";
import { namedParameters, type Scope, within, withParameters } from "./reader.js";
import { isModuleObject, typeArgumentsOf, typeParametersOf, unionMembers } from "./shape.js";
import { singleCallbacks, withAnyHandlers } from "./single-callback.js";
import { type Application, applicationOf, apply, type Slot, splitRestUnion } from "./slots.js";
import { normalText, sourceOf } from "./source.js";
import { structureOf } from "./structure.js";
import type { TsParameter, TsSignature, TsType } from "../model/ts-tree.js";

/** A function as a value. Delegates have no type parameters, so these are read as their constraints. */
export function readCallback(scope: Scope, signature: ts.Signature): TsType {
  const application = fillDefaults(scope, applicationOf(scope.reader.checker, signature));
  return { kind: "function", signature: readApplication(scope, application, []) };
}

/**
 * `inherited` holds the same method's signatures in each base. What they already offer is left out:
 * the F# compiler compares such repeats pairwise at every mention of an interface.
 */
export function readSignatures(
  scope: Scope,
  signatures: readonly ts.Signature[],
  inherited: readonly (readonly ts.Signature[])[] = [],
): TsSignature[] {
  const { reader } = scope;
  const applicationsOf = (list: readonly ts.Signature[]): Application[] =>
    list.flatMap((signature) =>
      splitRestUnion(reader.checker, applicationOf(reader.checker, signature)),
    );
  const above = applicationsOf(inherited.flat());
  const inheritedKeys = new Set(above.flatMap((each) => keyedOverloads(reader, each)?.keys ?? []));
  // What two unrelated bases both offer is ambiguous unless it is declared again.
  const offered = inherited.length === 1 ? above : [];
  const own = applicationsOf(signatures);
  const takesAnyKey = own.some(({ slots }) => (slots[0]?.type.flags ?? 0) & ts.TypeFlags.String);
  const added = own.filter((each) => !offered.some((other) => isSameCall(each, other)));
  const declared = added.flatMap((application) => {
    const { declaration } = application.signature;
    const source = declaration && sourceOf(declaration, scope.site.origin.path);
    const variants = readKeyed(scope, application, inheritedKeys, takesAnyKey) ?? [
      ...readUnkeyed(scope, application),
      ...(own.length > 1 ? readListedKeys(scope, application) : []),
    ];
    return variants.map((signature) => ({ ...signature, source }));
  });
  const singles = singleCallbacks(reader, added).flatMap((each) =>
    withAnyHandlers({ ...readGeneric(scope, each), variant: "single" }, each),
  );
  return [...declared, ...singles];
}

/** An F# constructor has its class's type parameters and none of its own. */
export function readConstructor(
  scope: Scope,
  signature: ts.Signature,
  owner: ts.Symbol,
): TsSignature[] {
  const { checker } = scope.reader;
  const generic = applicationOf(checker, signature);
  const parameters = typeParametersOf(checker, owner);
  const args = new Map(
    typeArgumentsOf(checker, generic.result).flatMap((given, index) => {
      const parameter = parameters[index];
      return parameter && parameter !== given && generic.typeParameters.includes(given)
        ? [[given, parameter] as const]
        : [];
    }),
  );
  const source = signature.declaration && sourceOf(signature.declaration, scope.site.origin.path);
  return splitRestUnion(
    checker,
    apply(checker, { ...generic, result: checker.getVoidType() }, args),
  ).map((application) => ({ ...readApplication(scope, application, []), source }));
}

function isSameCall(left: Application, right: Application): boolean {
  const [first, second] = [left, right].map(({ signature }) => signature.declaration);
  // Each callback type is a type of its own to the checker, so a repeat is known by its text.
  const isRepeat = first && second && first !== second && normalText(first) === normalText(second);
  if (isRepeat && isSelfContained(first)) return true;
  return (
    left.result === right.result &&
    left.slots.length === right.slots.length &&
    left.slots.every((slot, index) => {
      const other = right.slots[index];
      return (
        slot.type === other?.type && slot.optional === other.optional && slot.rest === other.rest
      );
    })
  );
}

/** Whether the text means the same in every class: it names no type parameter but `this`. */
function isSelfContained(node: ts.Node): boolean {
  const owner = node.parent as ts.ClassLikeDeclaration;
  const names = owner.typeParameters?.map(({ name }) => name.text) ?? [];
  return !normalText(node)
    .split(/[^\w$]+/)
    .some((word) => names.includes(word));
}

function readKeyed(
  scope: Scope,
  application: Application,
  inheritedKeys: Set<ts.Type>,
  takesAnyKey: boolean,
): TsSignature[] | undefined {
  const { reader } = scope;
  const keyed = keyedOverloads(reader, application);
  if (!keyed) return undefined;
  const variants = keyed.keys
    .filter((key) => !inheritedKeys.has(key))
    .flatMap((key): TsSignature[] => {
      const applied = apply(reader.checker, application, new Map([[keyed.parameter, key]]));
      // A loader of modules would repeat each of them, and tie all into one recursive group.
      if (isModuleObject(applied.result)) return [];
      const signature = readGeneric(within(scope, key.value), fillDefaults(scope, applied));
      return [{ ...signature, variant: "keyed" }];
    });
  // Another overload takes any string, so the form with the key left open adds nothing.
  if (takesAnyKey && !keyed.isCut) return variants;
  const open = readGeneric(scope, fillDefaults(scope, application));
  return [
    keyed.isCut ? { ...open, losses: [...open.losses, "overload-limit"] } : open,
    ...variants,
  ];
}

/** `on(event: "close" | "end", listener)` among overloads is also one overload for each of its keys. */
function readListedKeys(scope: Scope, application: Application): TsSignature[] {
  const [first, ...others] = application.slots;
  const keys =
    first?.hint && ts.isUnionTypeNode(first.hint) && !first.optional
      ? unionMembers(first.type)
      : [];
  const hasListener = others.some(({ type }) =>
    unionMembers(type).some((each) => each.getCallSignatures().length > 0),
  );
  if (!first || !hasListener || !keys.every((key) => key.isStringLiteral())) return [];
  return keys.slice(0, limits.keyedOverloads).map((type) => {
    const keyed = { ...application, slots: [{ ...first, type, hint: undefined }, ...others] };
    return { ...readGeneric(scope, fillDefaults(scope, keyed)), variant: "keyed" };
  });
}

function readUnkeyed(scope: Scope, application: Application): TsSignature[] {
  const plain = readGeneric(scope, openConstraints(scope.reader, fillDefaults(scope, application)));
  if (plain.typeParameters.length > 0 || application.typeParameters.length === 0) return [plain];
  // Overloads that disagree on a callback's types would leave a lambda without any.
  const callbacks = application.slots
    .flatMap(({ type }) => unionMembers(type))
    .filter((type) => type.getCallSignatures().length > 0);
  const mentioned = callbacks.flatMap((type) => structureOf(scope.reader, type).parameters);
  if (application.typeParameters.some((each) => mentioned.includes(each))) return [plain];
  // `querySelector<E = Element>` gives an `Element`, and also lets the caller name `E`.
  const explicit = readGeneric(scope, application);
  return explicit.typeParameters.length > 0
    ? [plain, { ...explicit, variant: "explicit" }]
    : [plain];
}

function readGeneric(scope: Scope, application: Application): TsSignature {
  const kept = application.typeParameters.filter((each) =>
    isWorthKeeping(scope.reader, application, each),
  );
  return readApplication(scope, application, kept);
}

function readApplication(
  outer: Scope,
  application: Application,
  kept: readonly ts.Type[],
): TsSignature {
  const scope = { ...withParameters(outer, namedParameters(kept)), isResult: false };
  const losses: LossKind[] = [];
  const typeParameters = kept.map((parameter) => {
    const name = scope.parameters.get(parameter) ?? "";
    const constraint = nominalConstraint(scope.reader, parameter);
    if (constraint) return { name, constraint: readType(scope, constraint) };
    if (meaningfulConstraint(scope.reader.checker, parameter)) losses.push("constraint-dropped");
    return { name };
  });
  const { slots, signature } = application;
  const lastRequired = slots.findLastIndex(
    (slot) => !slot.optional && !slot.rest && !acceptsVoid(slot),
  );
  const parameters = slots.map((slot, index) =>
    readParameter(within(scope, slot.name), slot, index > lastRequired),
  );
  const hint = signature.declaration?.type;
  const resultScope = { ...within(scope, "result"), isResult: true };
  const result = readType(
    resultScope,
    application.result,
    hint && ts.isTypeNode(hint) && !ts.isTypePredicateNode(hint) ? hint : undefined,
  );
  return { typeParameters, parameters, result, hasReceiver: !!signature.thisParameter, losses };
}

function acceptsVoid(slot: Slot): boolean {
  return unionMembers(slot.type).some((member) => member.flags & ts.TypeFlags.Void);
}

function readParameter(scope: Scope, slot: Slot, optional: boolean): TsParameter {
  const { name, hint } = slot;
  if (!slot.rest)
    return { name, type: readSlot(scope, slot.type, hint, optional), optional, rest: false };
  const isArray = scope.reader.checker.isArrayType(slot.type) || slot.type.flags & ts.TypeFlags.Any;
  const type = readType(
    scope,
    elementTypeOf(scope, slot.type),
    hint && ts.isArrayTypeNode(hint) ? hint.elementType : undefined,
  );
  return {
    name,
    type: isArray ? type : approximately(type, "bounded-type"),
    optional: false,
    rest: true,
  };
}
