import ts from "typescript";
import { sortBy } from "../collections.js";
import { limits } from "../limits.js";
import { type Checker, mappedTypeNode, unionOrigin } from "./internals.js";
import { lost } from "./keywords.js";
import { readType } from "./read-type.js";
import type { Scope } from "./reader.js";
import {
  isObjectLike,
  isOptional,
  literalValue,
  nominalSymbol,
  nullishFlags,
  unionMembers,
} from "./shape.js";
import { siteOfNode, siteOfSymbol } from "./site.js";
import type { TsLiteral, TsSite, TsType, TsUnion } from "./tree.js";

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
  const members = types.map((member, index) =>
    cut.includes(member) ? lost("expansion-limit") : readType(scope, member, node?.types[index]),
  );
  const site = (node ? siteOfNode(scope.reader, node) : keysSite(scope, origin)) ?? scope.site;
  const union: TsUnion = { kind: "union", members, site, isComputed: !node };
  const objects = unionMembers(type).filter((member) => !(member.flags & nullishFlags));
  // Flattening a named union into each place that mentions it would repeat all its cases there.
  const tag =
    isAliasBody || !types.some((member) => member.isUnion())
      ? findTag(checker, objects)
      : undefined;
  if (!tag || cut.length > 0) return union;
  const cases = sortBy(tag.cases, ({ value }) => String(value)).map(({ value, member }) => ({
    value,
    type: members[types.indexOf(member)] ?? readType(scope, member),
  }));
  return { ...union, tag: { property: tag.property, cases } };
}

/** `keyof Options` is `OptionsKey` wherever it is written. */
function keysSite(scope: Scope, origin: ts.Type | undefined): TsSite | undefined {
  if (!origin || !(origin.flags & ts.TypeFlags.Index)) return undefined;
  const { type } = origin as ts.IndexType;
  const symbol = nominalSymbol(type) ?? type.aliasSymbol;
  const site = symbol && siteOfSymbol(scope.reader, symbol);
  return (
    site && {
      ...site,
      words: [...site.words, "key"],
      origin: { ...site.origin, path: `keyof ${site.origin.path}` },
    }
  );
}

interface Tag {
  property: string;
  cases: { value: TsLiteral; member: ts.Type }[];
}

/** A required property that holds another literal in each member. */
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
