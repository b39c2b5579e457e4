import ts from "typescript";
import type { LossKind } from "../losses.js";
import {
  fillDefaults,
  isWorthKeeping,
  keyedOverloads,
  meaningfulConstraint,
  nominalConstraint,
} from "./generics.js";
import { approximately } from "./keywords.js";
import { elementTypeOf } from "./read-tuple.js";
import { readSlot, readType } from "./read-type.js";
import { namedParameters, type Scope, withParameters, within } from "./reader.js";
import { unionMembers } from "./shape.js";
import { type Application, applicationOf, apply, type Slot, splitRestUnion } from "./slots.js";
import { sourceOf } from "./source.js";
import type { TsParameter, TsSignature, TsType } from "./tree.js";

/** A function as a value. Delegates have no type parameters, so these are read as their constraints. */
export function readCallback(scope: Scope, signature: ts.Signature): TsType {
  const application = fillDefaults(scope.reader, applicationOf(scope.reader.checker, signature));
  return { kind: "function", signature: readApplication(scope, application, []) };
}

/** `inherited` are the same method's signatures in a base, whose keyed overloads need no repeating. */
export function readSignatures(
  scope: Scope,
  signatures: readonly ts.Signature[],
  inherited: readonly ts.Signature[] = [],
): TsSignature[] {
  const { reader } = scope;
  const applicationsOf = (list: readonly ts.Signature[]): Application[] =>
    list.flatMap((signature) =>
      splitRestUnion(reader.checker, applicationOf(reader.checker, signature)),
    );
  const inheritedKeys = new Set(
    applicationsOf(inherited).flatMap((each) => keyedOverloads(reader, each)?.keys ?? []),
  );
  return applicationsOf(signatures).flatMap((generic) => {
    // A constructor repeats the type parameters of its class.
    const typeParameters = generic.typeParameters.filter((each) => !scope.parameters.has(each));
    const application = { ...generic, typeParameters };
    const { declaration } = application.signature;
    const source = declaration && sourceOf(declaration, scope.site.origin.path);
    return readVariants(scope, application, inheritedKeys).map((signature) => ({
      ...signature,
      source,
    }));
  });
}

function readVariants(
  scope: Scope,
  application: Application,
  inheritedKeys: Set<ts.Type>,
): TsSignature[] {
  const { reader } = scope;
  const keyed = keyedOverloads(reader, application);
  const plain = readGeneric(scope, fillDefaults(reader, application));
  if (keyed) {
    if (keyed.isCut) plain.losses.push("overload-limit");
    const variants = keyed.keys
      .filter((key) => !inheritedKeys.has(key))
      .map((key): TsSignature => {
        const applied = apply(reader.checker, application, new Map([[keyed.parameter, key]]));
        return {
          ...readGeneric(within(scope, key.value), fillDefaults(reader, applied)),
          variant: "keyed",
        };
      });
    return [plain, ...variants];
  }
  if (plain.typeParameters.length > 0 || application.typeParameters.length === 0) return [plain];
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
  return { typeParameters, parameters, result, losses };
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
