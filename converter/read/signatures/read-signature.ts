import ts from "../typescript.cjs";
import type { LossKind } from "../../model/losses.js";
import type { TsParameter, TsSignature, TsType } from "../../model/ts-tree.js";
import { approximately } from "../../model/ts-types.js";
import { itemTypeOf, unionMembers } from "../checker/type-facts.js";
import { namedParameters, type Scope, within, withParameters } from "../reader.js";
import { readDefinedType, readType } from "../types/read-type.js";
import { type Overload, overloadOf, type Parameter } from "./overload.js";
import {
  fillDefaults,
  meaningfulConstraint,
  nominalConstraint,
  unsaidArgument,
} from "./type-parameters.js";

/**
 * A function as a value. Delegates have no type parameters, so these are read as their constraints.
 */
export function readCallback(scope: Scope, signature: ts.Signature): TsType {
  const overload = fillDefaults(scope, overloadOf(scope.reader.checker, signature));
  return { kind: "function", signature: readSignature(scope, overload, []) };
}

/** `kept` are the type parameters that F# will have. The others are read as their constraints. */
export function readSignature(
  outer: Scope,
  overload: Overload,
  kept: readonly ts.Type[],
): TsSignature {
  const scope = { ...withParameters(outer, namedParameters(kept)), isResult: false };
  const losses: LossKind[] = [];
  const typeParameters = kept.map((parameter) => {
    const name = scope.parameters.get(parameter) ?? "";
    const constraint = nominalConstraint(scope.reader, parameter);
    const unsaid = unsaidArgument(scope.reader, overload, parameter);
    const settlesTo = unsaid && readType(outer, unsaid);
    if (constraint) return { name, constraint: readType(scope, constraint), settlesTo };
    if (meaningfulConstraint(scope.reader.checker, parameter)) losses.push("constraint-dropped");
    return { name, settlesTo };
  });
  const { signature } = overload;
  const lastRequired = overload.parameters.findLastIndex(
    (each) => !each.optional && !each.rest && !acceptsVoid(each),
  );
  const parameters = overload.parameters.map((each, index) =>
    readParameter(within(scope, each.name), each, index > lastRequired),
  );
  const hint = signature.declaration?.type;
  const resultScope = { ...within(scope, "result"), isResult: true };
  const result = readType(
    resultScope,
    overload.result,
    hint && ts.isTypeNode(hint) && !ts.isTypePredicateNode(hint) ? hint : undefined,
  );
  return { typeParameters, parameters, result, hasReceiver: !!signature.thisParameter, losses };
}

function acceptsVoid(parameter: Parameter): boolean {
  return unionMembers(parameter.type).some((member) => member.flags & ts.TypeFlags.Void);
}

function readParameter(scope: Scope, parameter: Parameter, optional: boolean): TsParameter {
  const { name, hint } = parameter;
  if (!parameter.rest) {
    const type = readDefinedType(scope, parameter.type, hint, optional);
    const isTemplate = parameter.type.getSymbol()?.name === "TemplateStringsArray";
    return { name, type, optional, rest: false, ...(isTemplate && { isTemplate }) };
  }
  const isArray =
    scope.reader.checker.isArrayType(parameter.type) || parameter.type.flags & ts.TypeFlags.Any;
  const type = readType(
    scope,
    itemTypeOf(scope.reader.checker, parameter.type),
    hint && ts.isArrayTypeNode(hint) ? hint.elementType : undefined,
  );
  return {
    name,
    type: isArray ? type : approximately(type, "bounded-type"),
    optional: false,
    rest: true,
  };
}
