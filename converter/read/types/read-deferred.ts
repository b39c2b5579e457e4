// A deferred type is computed from a type parameter, which F# cannot express. It is read as an
// upper bound: the nearest type that holds all its results.
//
//   T extends string ? A : B   →   A | B
//   Partial<T>                 →   T
import ts from "../typescript.cjs";
import { limits } from "../../model/limits.js";
import type { TsType } from "../../model/ts-tree.js";
import { approximately, isKeyword, lost } from "../../model/ts-types.js";
import { builtinOf } from "../checker/builtins.js";
import {
  declaredConstraint,
  isThisType,
  mappedTypeNode,
  substitute,
  unionOrigin,
  withArgumentsOf,
  type Checker,
} from "../checker/internals.js";
import {
  anyFlags,
  isDeferred,
  isOptional,
  mappedSource,
  nominalSymbol,
  objectKind,
  unionMembers,
} from "../checker/type-facts.js";
import { commonAncestor } from "../inheritance/ancestors.js";
import { structureOf } from "../names/structure.js";
import { note, typeText } from "../notes.js";
import { isOverInstantiationLimit, type Scope, within } from "../reader.js";
import { hoistComputed } from "./hoist.js";
import { readType } from "./read-type.js";

const { TypeFlags } = ts;
const never: TsType = { kind: "keyword", name: "never" };

export function readDeferred(outer: Scope, type: ts.Type): TsType {
  if (!outer.budget) note(outer, "bounded", () => typeText(outer, type));
  // Branches multiply, so all that is explored for one written type shares one budget.
  const scope = { ...outer, budget: outer.budget ?? { steps: limits.boundSteps } };
  // The checker itself takes exponential time to apply computed types to computed types.
  const isTooDeep = structureOf(scope.reader, type).deferredDepth > limits.boundDepth;
  if (isTooDeep || isOverInstantiationLimit(scope.reader) || scope.budget.steps-- <= 0)
    return lost("expansion-limit");
  if (type.flags & TypeFlags.Substitution) {
    return readType(scope, (type as ts.SubstitutionType).baseType);
  }
  if (type.isIntersection()) return readGenericIntersection(scope, type);
  return approximately(readBound(scope, type), "bounded-type");
}

function readBound(scope: Scope, type: ts.Type): TsType {
  if (type.flags & TypeFlags.Index) return { kind: "keyword", name: "string" };
  if (type.flags & TypeFlags.Conditional) return readBranches(scope, type as ts.ConditionalType);
  if (mappedTypeNode(type)) return readGenericMapped(scope, type);
  const element = ownValuesOfArray(scope, type);
  if (element) return readType(scope, element);
  return readAtConstraints(scope, type);
}

/** `T[keyof T]` is meant as the items when `T` is an array, though it takes in the methods too. */
function ownValuesOfArray({ reader: { checker } }: Scope, type: ts.Type): ts.Type | undefined {
  if (!(type.flags & TypeFlags.IndexedAccess)) return undefined;
  const { objectType, indexType } = type as ts.IndexedAccessType;
  const keys = indexType.isTypeParameter() ? declaredConstraint(checker, indexType) : indexType;
  const bound = checker.getBaseConstraintOfType(objectType) ?? objectType;
  const isAllKeys =
    keys && (keys.flags & TypeFlags.Index || unionOrigin(keys)?.flags === TypeFlags.Index);
  return isAllKeys && checker.isArrayType(bound) ? bound.getNumberIndexType() : undefined;
}

/** Replaces each type parameter by its constraint, one step at a time, until the type resolves. */
function readAtConstraints(scope: Scope, type: ts.Type): TsType {
  const { checker } = scope.reader;
  let current = type;
  for (
    let step = 0;
    step < limits.constraintSteps &&
    isDeferred(checker, current) &&
    structureOf(scope.reader, current).deferredDepth <= limits.boundDepth;
    step++
  ) {
    const replacements = new Map<ts.Type, ts.Type>();
    for (const parameter of structureOf(scope.reader, current).parameters) {
      const constraint = declaredConstraint(checker, parameter);
      if (constraint && !(constraint.flags & anyFlags) && !multiplies(scope, parameter, constraint))
        replacements.set(parameter, constraint);
    }
    const self = [...replacements].filter(([parameter]) => isThisType(parameter));
    current = substitute(checker, current, self.length > 0 ? new Map(self) : replacements);
  }
  const isSolved = current !== type && !(current.flags & TypeFlags.Never);
  const bound = isSolved ? current : checker.getBaseConstraintOfType(type);
  const isUseful = bound && bound !== type && !(bound.flags & (anyFlags | TypeFlags.Never));
  if (!isUseful) return lost("computed-type");
  const isWide = bound.isUnion() && bound.types.length > limits.boundCases;
  const read = readType(
    scope,
    (isWide ? commonAncestor(scope.reader, bound.types) : undefined) ?? bound,
  );
  // A bound that is still the same conditional type reads as a recursion, which has no values.
  return isKeyword(read, "never") ? lost("computed-type") : read;
}

/**
 * With `T extends Exact<A, T> | Exact<B, T>`, each step would multiply the cases of a type that
 * still waits for `T`.
 */
function multiplies({ reader }: Scope, parameter: ts.Type, constraint: ts.Type): boolean {
  const waiting = unionMembers(constraint).filter(
    (each) =>
      isDeferred(reader.checker, each) && structureOf(reader, each).parameters.includes(parameter),
  );
  return waiting.length > 1;
}

function readBranches(scope: Scope, type: ts.ConditionalType): TsType {
  const { checker } = scope.reader;
  // A recursive conditional type ends in one of its other branches.
  const visits = scope.enclosing.filter(
    (outer) => (outer as ts.ConditionalType).root === type.root,
  );
  if (visits.length > 1) return never;
  if (type.aliasSymbol?.name === "Awaited" || isDeepCopy(scope, type))
    return readType(scope, type.checkType);
  const branches = [type.root.node.trueType, type.root.node.falseType].flatMap((node) => {
    const branch = withArgumentsOf(checker, type, checker.getTypeFromTypeNode(node));
    // The checker may turn a branch that mentions an `infer` into `never`, though it has values.
    if (branch.flags & TypeFlags.Never && node.kind !== ts.SyntaxKind.NeverKeyword)
      return [lost("computed-type")];
    const read = scope.enclosing.includes(branch) ? never : readType(scope, branch, node);
    return isKeyword(read, "never") ? [] : [read];
  });
  const known = branches.filter((branch) => !isKeyword(branch, "any"));
  if (known.length < branches.length) {
    // One branch is unknown, so a union of the others would leave out some results.
    return readAtConstraints(scope, type);
  }
  const [only] = known;
  // A type that is `never` for every argument would be of no use, so its values were not found.
  if (!only) return isOutermost(scope, type) ? lost("computed-type") : never;
  if (known.length < 2) return only;
  return { kind: "union", members: known, position: scope.position, isComputed: true };
}

function isOutermost({ enclosing }: Scope, type: ts.Type): boolean {
  const outer = enclosing[enclosing.indexOf(type) - 1];
  return !outer || !(outer.flags & TypeFlags.Conditional);
}

/**
 * Whether the type gives back its argument or a like container of its parts, as a deep `Readonly`
 * does. F# cannot say the difference, so the argument itself is the nearest type.
 */
function isDeepCopy({ reader }: Scope, type: ts.ConditionalType): boolean {
  const { checker } = reader;
  const subject = type.root.checkType;
  const leavesOf = (node: ts.TypeNode): ts.Type[] => {
    if (ts.isParenthesizedTypeNode(node)) return leavesOf(node.type);
    if (ts.isConditionalTypeNode(node)) return [node.trueType, node.falseType].flatMap(leavesOf);
    const leaf = checker.getTypeFromTypeNode(node);
    return [leaf.flags & TypeFlags.Substitution ? (leaf as ts.SubstitutionType).baseType : leaf];
  };
  const isRebuilt = (leaf: ts.Type): boolean => {
    const { parameters, visible } = structureOf(reader, leaf);
    const isContainer =
      leaf.flags & TypeFlags.Object || (leaf.flags & TypeFlags.Conditional && leaf.aliasSymbol);
    return !!isContainer && parameters.length > 0 && !visible.includes(subject);
  };
  const leaves = leavesOf(type.root.node);
  return (
    subject.isTypeParameter() &&
    leaves.includes(subject) &&
    leaves.some(isRebuilt) &&
    leaves.every((leaf) => leaf === subject || leaf.flags & TypeFlags.Never || isRebuilt(leaf))
  );
}

function readGenericMapped(scope: Scope, type: ts.Type): TsType {
  const { checker } = scope.reader;
  const node = mappedTypeNode(type)?.type;
  const template = node && withArgumentsOf(checker, type, checker.getTypeFromTypeNode(node));
  const source = mappedSource(checker, type);
  if (source && node && keepsValues(node)) return readType(scope, source);
  const value = template ? readType(within(scope, "value"), template, node) : lost("computed-type");
  return { kind: "dictionary", value };
}

/** Whether a mapped type's values are those of its source, as in `Partial`, `Pick` and the like. */
function keepsValues(template: ts.TypeNode): boolean {
  if (ts.isIndexedAccessTypeNode(template)) return true;
  if (ts.isParenthesizedTypeNode(template)) return keepsValues(template.type);
  if (ts.isUnionTypeNode(template)) return template.types.some(keepsValues);
  if (ts.isConditionalTypeNode(template))
    return [template.trueType, template.falseType].some(keepsValues);
  return false;
}

/**
 * `T & {}` is `T`. Otherwise a primitive, a promise or the first part with a type stands for the
 * whole.
 */
function readGenericIntersection(scope: Scope, type: ts.IntersectionType): TsType {
  const { checker } = scope.reader;
  const parts = type.types.filter(
    (part) =>
      !(part.flags & TypeFlags.Object) ||
      isDeferred(checker, part) ||
      objectKind(checker, part) !== "empty",
  );
  const primitive = parts.find(
    (part) => part.flags & (TypeFlags.StringLike | TypeFlags.NumberLike),
  );
  // In `Extras & T`, with nothing required among the extras, any `T` is a whole value.
  const open = parts.find(
    (part) =>
      scope.parameters.has(part) &&
      parts.every(
        (other) =>
          other === part ||
          (other.flags & TypeFlags.Object &&
            other.getCallSignatures().length === 0 &&
            other.getProperties().every(isOptional)),
      ),
  );
  const promise = parts.find((part) => {
    const symbol = nominalSymbol(part);
    return symbol?.name === "Promise" && builtinOf(scope.reader, symbol);
  });
  const whole = primitive ?? open ?? promise;
  const joined = whole || !hasKnownMembers(checker, parts) ? undefined : hoistComputed(scope, type);
  if (joined) return approximately(joined, "bounded-type");
  for (const part of whole ? [whole] : parts) {
    const read = readType(scope, part);
    if (!isKeyword(read, "any"))
      return parts.length > 1 ? approximately(read, "bounded-type") : read;
  }
  return lost("computed-type");
}

/** In `Plan & (C extends object ? { stock: C } : { stock?: C })`, each part has members to list. */
function hasKnownMembers(checker: Checker, parts: ts.Type[]): boolean {
  const known = parts.filter(
    (part) => !part.isTypeParameter() && checker.getPropertiesOfType(part).length > 0,
  );
  const isPlain = (part: ts.Type): boolean =>
    part.getCallSignatures().length === 0 && !part.isTypeParameter();
  return known.length > 1 && parts.every(isPlain);
}
