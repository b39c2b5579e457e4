// A type computed from a type parameter has no F# form, so it is read as the nearest type that
// holds all its results: `T extends string ? A : B` as `A | B`, `Partial<T>` as `T`.
import ts from "typescript";
import { commonAncestor } from "./heritage.js";
import {
  declaredConstraint,
  isThisType,
  mappedTypeNode,
  substitute,
  withArgumentsOf,
} from "./internals.js";
import { approximately, isKeyword, lost } from "./keywords.js";
import { readType } from "./read-type.js";
import { type Scope, within } from "./reader.js";
import { anyFlags, isDeferred, mappedSource, objectShape } from "./shape.js";
import { structureOf } from "./structure.js";
import type { TsType } from "./tree.js";
import { limits } from "../limits.js";

const { TypeFlags } = ts;
const widestBound = 4;
const never: TsType = { kind: "keyword", name: "never" };

export function readDeferred(outer: Scope, type: ts.Type): TsType {
  // Branches multiply, so all that is explored for one written type shares one budget.
  const scope = { ...outer, budget: outer.budget ?? { steps: limits.boundSteps } };
  // The checker itself takes exponential time to apply computed types to computed types.
  const isTooDeep = structureOf(scope.reader, type).deferredDepth > limits.boundDepth;
  if (isTooDeep || scope.budget.steps-- <= 0) return lost("expansion-limit");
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
  return readAtConstraints(scope, type);
}

/** Replaces each type parameter by its constraint, one step at a time, until the type resolves. */
function readAtConstraints(scope: Scope, type: ts.Type): TsType {
  const { checker } = scope.reader;
  let current = type;
  for (
    let step = 0;
    step < 4 &&
    isDeferred(checker, current) &&
    structureOf(scope.reader, current).deferredDepth <= limits.boundDepth;
    step++
  ) {
    const replacements = new Map<ts.Type, ts.Type>();
    for (const parameter of structureOf(scope.reader, current).parameters) {
      const constraint = declaredConstraint(checker, parameter);
      if (constraint && !(constraint.flags & anyFlags)) replacements.set(parameter, constraint);
    }
    const self = [...replacements].filter(([parameter]) => isThisType(parameter));
    current = substitute(checker, current, self.length > 0 ? new Map(self) : replacements);
  }
  const isSolved = current !== type && !(current.flags & TypeFlags.Never);
  const bound = isSolved ? current : checker.getBaseConstraintOfType(type);
  const isUseful = bound && bound !== type && !(bound.flags & (anyFlags | TypeFlags.Never));
  if (!isUseful) return lost("computed-type");
  const isWide = bound.isUnion() && bound.types.length > widestBound;
  return readType(scope, (isWide ? commonAncestor(scope.reader, bound.types) : undefined) ?? bound);
}

function readBranches(scope: Scope, type: ts.ConditionalType): TsType {
  const { checker } = scope.reader;
  // A recursive conditional type ends in one of its other branches.
  const visits = scope.enclosing.filter(
    (outer) => (outer as ts.ConditionalType).root === type.root,
  );
  if (visits.length > 1) return never;
  if (type.aliasSymbol?.name === "Awaited") return readType(scope, type.checkType);
  const branches = [type.root.node.trueType, type.root.node.falseType].flatMap((node) => {
    const branch = withArgumentsOf(checker, type, checker.getTypeFromTypeNode(node));
    const read = scope.enclosing.includes(branch) ? never : readType(scope, branch, node);
    return isKeyword(read, "never") ? [] : [read];
  });
  const known = branches.filter((branch) => !isKeyword(branch, "any"));
  if (known.length < branches.length) {
    // A branch that is only a type parameter or a concrete type would hide the unknown one.
    return readAtConstraints(scope, type);
  }
  const [only] = known;
  if (known.length < 2) return only ?? never;
  return { kind: "union", members: known, site: scope.site, isComputed: true };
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

/** `T & {}` is `T`. Otherwise the first part that has a type stands for the whole. */
function readGenericIntersection(scope: Scope, type: ts.IntersectionType): TsType {
  const { checker } = scope.reader;
  const parts = type.types.filter(
    (part) =>
      !(part.flags & TypeFlags.Object) ||
      isDeferred(checker, part) ||
      objectShape(checker, part) !== "empty",
  );
  const primitive = parts.find(
    (part) => part.flags & (TypeFlags.StringLike | TypeFlags.NumberLike),
  );
  for (const part of primitive ? [primitive] : parts) {
    const read = readType(scope, part);
    if (!isKeyword(read, "any"))
      return parts.length > 1 ? approximately(read, "bounded-type") : read;
  }
  return lost("computed-type");
}
