// Gives an anonymous object type a declaration, since F# has only nominal ones.
import ts from "./typescript.cjs";
import { hoistedName } from "../model/hoisted-name.js";
import { limits } from "../model/limits.js";
import { classAmong } from "./classes.js";
import { countCopies } from "./heritage.js";
import { withArgumentsOf } from "./internals.js";
import { approximately, lost } from "../model/ts-types.js";
import { typeText } from "./notes.js";
import { readObject } from "./read-object.js";
import { readReference } from "./read-reference.js";
import { readType } from "./read-type.js";
import {
  isExhausted,
  namedParameters,
  request,
  type Scope,
  scopeAt,
  withParameters,
} from "./reader.js";
import { hasDeferredMembers, mappedSource, nominalSymbol } from "./shape.js";
import { siteOfNode } from "./site.js";
import { sourceOf } from "./source.js";
import { anonymousNode, keyOfNode, outerParameters, structureOf } from "./structure.js";
import type { TsPosition, TsType } from "../model/ts-tree.js";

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

function isTooLarge({ reader, site, generation }: Scope, type: ts.Type): boolean {
  const size = type.getProperties().length;
  // A module that is an exported value needs its members. Elsewhere they only repeat its binding.
  if ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ValueModule)
    return (
      (site.words.length > 1 || type.symbol.name === "globalThis") && size > limits.moduleMembers
    );
  if (size <= limits.copiedMembers) return false;
  // No caller builds a mapped copy of a large class, such as a partial DOM element.
  const source = mappedSource(reader.checker, type);
  const isClassCopy =
    source?.getProperties().length === size &&
    (nominalSymbol(source)?.flags ?? 0) & ts.SymbolFlags.Value;
  return generation > 0 && (!!isClassCopy || countCopies(reader, type) > limits.nestedCopies);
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
  const site = siteOfNode(reader, node) ?? scope.site;
  request(reader, id, 0, () =>
    readObject(withParameters(scopeAt(reader, site), namedParameters(parameters)), declared, {
      id,
      name: hoistedName(site, []),
      source: sourceOf(node, site.origin.path),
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
  const generation = scope.generation + 1;
  const isOverLimit =
    generation > limits.expansionGenerations ||
    isExhausted(reader) ||
    reader.declarations.size > limits.hoistedTypes;
  if (isOverLimit && !reader.declarations.has(id) && !reader.isLinked(id)) return undefined;
  const origin = { ...scope.site.origin, path: [...module, name].join(".") };
  const site: TsPosition = { owner: id, module, words: [name], qualifiers: [], origin };
  const positional = parameters.map((each, index): [ts.Type, string] => [
    each,
    "TUVWXYZ"[index] ?? "T",
  ]);
  request(reader, id, generation, () =>
    readObject(withParameters(scopeAt(reader, site, generation), positional), type, {
      id,
      name: hoistedName(site, traits),
      source: {
        origin,
        text: typeText(scope, type),
      },
      exported: false,
    }),
  );
  return { kind: "reference", id, args: parameters.map((each) => readType(scope, each)) };
}
