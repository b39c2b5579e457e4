// F# has no anonymous object types, so each is hoisted: it gets a declaration and a name.
//
//   connect(options: { port: number })   →   connect(options: ConnectOptions)
//   update(changes: Partial<Account>)    →   update(changes: PartialAccount)
import ts from "../typescript.cjs";
import { limits } from "../../model/limits.js";
import type { TsPosition, TsType } from "../../model/ts-tree.js";
import { approximately, lost } from "../../model/ts-types.js";
import { resemblesSource } from "../checker/anonymous-facts.js";
import { withArgumentsOf } from "../checker/internals.js";
import { hasDeferredMembers, mappedSource, nominalSymbol } from "../checker/type-facts.js";
import { classAmong } from "../inheritance/classes.js";
import { countCopies } from "../inheritance/heritage.js";
import { positionOfNode } from "../names/position.js";
import { anonymousNode, keyOfNode, outerParameters, structureOf } from "../names/structure.js";
import { isOverInstantiationLimit, type Scope } from "../reader.js";
import { request } from "../requests.js";
import { readReference } from "./read-reference.js";
import { readType } from "./read-type.js";

export function hoist(scope: Scope, type: ts.Type): TsType {
  const { checker } = scope.reader;
  const node = anonymousNode(type);
  if (node && (ts.isTypeLiteralNode(node) || ts.isFunctionOrConstructorTypeNode(node))) {
    const declared = checker.getTypeFromTypeNode(node);
    // `{ key: keyof T }` is only exact once `T` is known, so each such instance is declared.
    const gainsFromArguments =
      declared !== type &&
      hasDeferredMembers(checker, declared) &&
      !hasDeferredMembers(checker, type);
    return (
      (gainsFromArguments ? hoistComputed(scope, type) : undefined) ??
      hoistLiteral(scope, type, node)
    );
  }
  const computed = isTooLarge(scope, type) ? undefined : hoistComputed(scope, type);
  if (computed) return computed;
  const source = type.isIntersection()
    ? (classAmong(scope.reader, type.types) ?? type.types[0])
    : mappedSource(checker, type);
  return source && (type.isIntersection() || resemblesSource(checker, type, source))
    ? approximately(readType(scope, source), "expansion-limit")
    : lost("expansion-limit");
}

function isTooLarge({ reader, position, expansionDepth }: Scope, type: ts.Type): boolean {
  const size = type.getProperties().length;
  // `export const fs: typeof import("fs")` needs its members. Deeper in, they are only repeats.
  if ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ValueModule)
    return (
      (position.words.length > 1 || type.symbol.name === "globalThis") && size > limits.ofOneKind
    );
  if (size <= limits.copiedMembers) return false;
  // No caller builds a mapped copy of a large class, such as a partial DOM element.
  const source = mappedSource(reader.checker, type);
  const isClassCopy =
    source?.getProperties().length === size &&
    (nominalSymbol(source)?.flags ?? 0) & ts.SymbolFlags.Value;
  return expansionDepth > 0 && (!!isClassCopy || countCopies(reader, type) > limits.nestedCopies);
}

/** `{ item: T }` is declared once, with `T` as its type parameter, for all of its instances. */
function hoistLiteral(scope: Scope, type: ts.Type, node: ts.TypeNode): TsType {
  const { reader } = scope;
  const { checker } = reader;
  const declared = checker.getTypeFromTypeNode(node);
  const withArguments = (parameter: ts.Type): ts.Type => withArgumentsOf(checker, type, parameter);
  const { aliasSymbol, aliasTypeArguments = [] } = declared;
  const alias =
    aliasSymbol && readReference(scope, aliasSymbol, aliasTypeArguments.map(withArguments), []);
  if (alias) return alias;
  const parameters = outerParameters(checker, node);
  const id = keyOfNode(reader, node);
  const position = positionOfNode(reader, node) ?? scope.position;
  request(reader, id, { kind: "literal", node, position });
  return {
    kind: "reference",
    id,
    args: parameters.map((each) => readType(scope, withArguments(each))),
  };
}

/** Undefined past a limit. For a union, `kind` is `shared`: the members that its cases share. */
export function hoistComputed(
  scope: Scope,
  type: ts.Type,
  kind: "computed" | "shared" = "computed",
): TsType | undefined {
  const { reader } = scope;
  const { key, name, module = [], parameters } = structureOf(reader, type);
  const id = `${kind}:${key}`;
  const expansionDepth = scope.expansionDepth + 1;
  const isOverLimit =
    expansionDepth > limits.expansionGenerations ||
    isOverInstantiationLimit(reader) ||
    reader.declarations.size > limits.hoistedTypes;
  if (isOverLimit && !reader.declarations.has(id) && !reader.isLinked(id)) return undefined;
  const origin = { ...scope.position.origin, path: [...module, name].join(".") };
  const position: TsPosition = { owner: id, module, words: [name], qualifiers: [], origin };
  request(reader, id, { kind, type, position, expansionDepth });
  return { kind: "reference", id, args: parameters.map((each) => readType(scope, each)) };
}
