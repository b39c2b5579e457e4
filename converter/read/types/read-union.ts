import { sharedProperties } from "../members/shared-properties.js";
import ts from "../typescript.cjs";
import { cached, sortBy } from "../../../common/collections.js";
import { limits } from "../../model/limits.js";
import type { TsLiteral, TsPosition, TsType } from "../../model/ts-tree.js";
import { lost } from "../../model/ts-types.js";
import { type Checker, mappedTypeNode, substitute, unionOrigin } from "../checker/internals.js";
import {
  isArrayLike,
  isObjectLike,
  isOptional,
  literalValue,
  nominalSymbol,
  nullishFlags,
  typeArgumentsOf,
  typeParametersOf,
  unionMembers,
} from "../checker/type-facts.js";
import { positionOfNode, positionOfSymbol } from "../names/position.js";
import type { Scope } from "../reader.js";
import { hoistComputed } from "./hoist.js";
import { readType } from "./read-type.js";

const tags = new WeakMap<ts.Type, Tag | undefined>();
const sharing = new WeakMap<ts.Type, boolean>();

export function readUnion(
  scope: Scope,
  type: ts.Type,
  node: ts.UnionTypeNode | undefined,
  isAliasBody: boolean,
): TsType {
  const { checker } = scope.reader;
  const origin = unionOrigin(type);
  const types = node
    ? node.types.map((member) => checker.getTypeFromTypeNode(member))
    : unionMembers(origin?.isUnion() ? origin : type);
  // A mapped type or an intersection over a wide union gives one new type for each of its members.
  const computed = node
    ? []
    : types.filter((member) => member.isIntersection() || mappedTypeNode(member));
  const cut = computed.length > limits.computedCases ? computed : [];
  const objects = unionMembers(type).filter((member) => !(member.flags & nullishFlags));
  const merged = node || isAliasBody ? undefined : mergedInstances(checker, objects);
  if (merged) {
    const nullish = unionMembers(type).filter((member) => member.flags & nullishFlags);
    return readType(scope, checker.getUnionType([merged, ...nullish]));
  }
  // With `E = never`, `Value | E` is usually just `Value`. F# has no `never`, so `E` is dropped.
  const unused = types.filter(
    (each) => each.isTypeParameter() && (each.getDefault()?.flags ?? 0) & ts.TypeFlags.Never,
  );
  const isNarrowed =
    unused.length > 0 &&
    types.some((each) => !unused.includes(each) && !(each.flags & nullishFlags));
  const members = types.map((member, index): TsType => {
    if (isNarrowed && unused.includes(member)) return { kind: "keyword", name: "never" };
    return cut.includes(member)
      ? lost("expansion-limit")
      : readType(scope, member, node?.types[index]);
  });
  const position =
    (node ? positionOfNode(scope.reader, node) : keyofPosition(scope, origin)) ?? scope.position;
  const sharesMembers =
    cut.length === 0 &&
    objects.length > 1 &&
    cached(sharing, type, () => sharedProperties(checker, objects).length > 0);
  const union: TsType = {
    kind: "union",
    members,
    position,
    isComputed: !node,
    shared: sharesMembers ? hoistComputed(scope, type, "shared") : undefined,
    ...(isNarrowed && { loss: "generic-erased" }),
  };
  // A tag for `Shape | Line` repeats all cases of the union `Shape`, so only a short one gets it.
  const isShort =
    objects.length <= limits.ofOneKind &&
    !!node &&
    types.filter((member) => !(member.flags & nullishFlags)).length > 1;
  const isFlat = isAliasBody || isShort || !types.some((member) => member.isUnion());
  const tag =
    isFlat && objects.length > 1 ? cached(tags, type, () => findTag(checker, objects)) : undefined;
  if (!tag || cut.length > 0) return union;
  const cases = sortBy(tag.cases, ({ value }) => String(value)).map(({ value, member }) => ({
    value,
    type: members[types.indexOf(member)] ?? readType(scope, member),
  }));
  return { ...union, tag: { property: tag.property, cases } };
}

/**
 * Turns `Box<A> | Box<B>`, as a conditional type gives it, into `Box<A | B>`, whose members F# can
 * use.
 */
function mergedInstances(checker: Checker, members: ts.Type[]): ts.Type | undefined {
  const symbol = members[0] && nominalSymbol(members[0]);
  if (!symbol || members.length < 2 || members.some((each) => nominalSymbol(each) !== symbol))
    return undefined;
  if (isArrayLike(checker, members[0] as ts.Type) || findTag(checker, members)) return undefined;
  const args = typeParametersOf(checker, symbol).map((parameter, index): [ts.Type, ts.Type] => [
    parameter,
    checker.getUnionType(members.flatMap((each) => typeArgumentsOf(checker, each)[index] ?? [])),
  ]);
  return substitute(checker, checker.getDeclaredTypeOfSymbol(symbol), new Map(args));
}

/** `keyof Options` is `OptionsKey` wherever it is written. */
function keyofPosition(scope: Scope, origin: ts.Type | undefined): TsPosition | undefined {
  if (!origin || !(origin.flags & ts.TypeFlags.Index)) return undefined;
  const { type } = origin as ts.IndexType;
  const symbol = nominalSymbol(type) ?? type.aliasSymbol;
  const position = symbol && positionOfSymbol(scope.reader, symbol);
  return (
    position && {
      ...position,
      words: [...position.words, "key"],
      origin: { ...position.origin, path: `keyof ${position.origin.path}` },
    }
  );
}

interface Tag {
  property: string;
  cases: { value: TsLiteral; member: ts.Type }[];
}

/**
 * A required property with a different literal in each member, as `kind` in `{ kind: "circle" }`.
 */
function findTag(checker: Checker, members: ts.Type[]): Tag | undefined {
  const [first] = members;
  if (!first || members.length < 2 || !members.every(isObjectLike)) return undefined;
  for (const property of first
    .getProperties()
    .map(({ name }) => name)
    .sort()) {
    if (!/^[A-Za-z_$][\w$]*$/.test(property)) continue;
    const cases: Tag["cases"] = [];
    for (const member of members) {
      const symbol = member.getProperty(property);
      const isRequired = symbol && !isOptional(symbol);
      const value = isRequired ? literalValue(checker, checker.getTypeOfSymbol(symbol)) : undefined;
      if (value === undefined || cases.some((other) => other.value === value)) break;
      cases.push({ value, member });
    }
    if (cases.length === members.length) return { property, cases };
  }
  return undefined;
}
