// Gives an anonymous object type a declaration, since F# has only nominal ones.
import ts from "../typescript.cjs";
import { hoistedName } from "../../model/hoisted-name.js";
import { limits } from "../../model/limits.js";
import { classAmong } from "../inheritance/classes.js";
import { countCopies } from "../inheritance/heritage.js";
import { withArgumentsOf } from "../checker/internals.js";
import { approximately, lost } from "../../model/ts-types.js";
import { typeText } from "../notes.js";
import { readObject } from "../declarations/read-object.js";
import { readReference } from "./read-reference.js";
import { readType } from "./read-type.js";
import {
  isOverInstantiationLimit,
  namedParameters,
  request,
  type Scope,
  scopeAt,
  withParameters,
} from "../reader.js";
import { hasDeferredMembers, mappedSource, nominalSymbol } from "../checker/type-facts.js";
import { positionOfNode } from "../names/position.js";
import { sourceOf } from "../names/source.js";
import { anonymousNode, keyOfNode, outerParameters, structureOf } from "../names/structure.js";
import type { TsPosition, TsType } from "../../model/ts-tree.js";

export function hoist(scope: Scope, type: ts.Type): TsType {
  const { checker } = scope.reader;
  const node = anonymousNode(type);
  if (node && (ts.isTypeLiteralNode(node) || ts.isFunctionOrConstructorTypeNode(node))) {
    const declared = checker.getTypeFromTypeNode(node);
    // With its arguments known, a literal that computes from them is worth a type of its own.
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
  return source
    ? approximately(readType(scope, source), "expansion-limit")
    : lost("expansion-limit");
}

function isTooLarge({ reader, position, expansionDepth }: Scope, type: ts.Type): boolean {
  const size = type.getProperties().length;
  // A module that is an exported value needs its members. Elsewhere they only repeat its binding.
  if ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ValueModule)
    return (
      (position.words.length > 1 || type.symbol.name === "globalThis") &&
      size > limits.moduleMembers
    );
  if (size <= limits.copiedMembers) return false;
  // No caller builds a mapped copy of a large class, such as a partial DOM element.
  const source = mappedSource(reader.checker, type);
  const isClassCopy =
    source?.getProperties().length === size &&
    (nominalSymbol(source)?.flags ?? 0) & ts.SymbolFlags.Value;
  return expansionDepth > 0 && (!!isClassCopy || countCopies(reader, type) > limits.nestedCopies);
}

/** One declaration serves every instantiation: its free type parameters become its own. */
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
  request(reader, id, 0, () =>
    readObject(withParameters(scopeAt(reader, position), namedParameters(parameters)), declared, {
      id,
      name: hoistedName(position, []),
      source: sourceOf(node, position.origin.path),
      exported: false,
    }),
  );
  return {
    kind: "reference",
    id,
    args: parameters.map((each) => readType(scope, withArguments(each))),
  };
}

function hoistComputed(scope: Scope, type: ts.Type): TsType | undefined {
  const { reader } = scope;
  const { key, name, traits, module = [], parameters } = structureOf(reader, type);
  const id = `computed:${key}`;
  const expansionDepth = scope.expansionDepth + 1;
  const isOverLimit =
    expansionDepth > limits.expansionDepth ||
    isOverInstantiationLimit(reader) ||
    reader.declarations.size > limits.hoistedTypes;
  if (isOverLimit && !reader.declarations.has(id) && !reader.isLinked(id)) return undefined;
  const origin = { ...scope.position.origin, path: [...module, name].join(".") };
  const position: TsPosition = { owner: id, module, words: [name], qualifiers: [], origin };
  const positional = parameters.map((each, index): [ts.Type, string] => [
    each,
    "TUVWXYZ"[index] ?? "T",
  ]);
  request(reader, id, expansionDepth, () =>
    readObject(withParameters(scopeAt(reader, position, expansionDepth), positional), type, {
      id,
      name: hoistedName(position, traits),
      source: {
        origin,
        text: typeText(scope, type),
      },
      exported: false,
    }),
  );
  return { kind: "reference", id, args: parameters.map((each) => readType(scope, each)) };
}
