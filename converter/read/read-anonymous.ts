import ts from "typescript";
import { hoistedName } from "../hoisted-name.js";
import { limits } from "../limits.js";
import { type Checker, withArgumentsOf } from "./internals.js";
import { approximately, lost } from "./keywords.js";
import { readObject } from "./read-object.js";
import { readReference } from "./read-reference.js";
import { readCallback } from "./read-signature.js";
import { readType } from "./read-type.js";
import { namedParameters, request, type Scope, scopeAt, withParameters, within } from "./reader.js";
import {
  anyFlags,
  hasDeferredMembers,
  isOnlyCallable,
  isOptional,
  isSameWhenDefined,
  mappedSource,
  nominalSymbol,
  objectShape,
  typeArgumentsOf,
} from "./shape.js";
import { siteOfNode } from "./site.js";
import { sourceOf } from "./source.js";
import { anonymousNode, keyOfNode, outerParameters, structureOf } from "./structure.js";
import type { TsSite, TsType } from "./tree.js";
import { countCopies } from "./heritage.js";
import { classAmong } from "./classes.js";

export function readIntersection(scope: Scope, type: ts.IntersectionType): TsType {
  const part = essentialPart(scope.reader.checker, type);
  if (!part) return readAnonymous(scope, type);
  const isBranded =
    !nominalSymbol(part) &&
    type.types.some((other) => other !== part && other.getProperties().length > 0);
  const read = readType(scope, part);
  return isBranded ? approximately(read, "literal-widened") : read;
}

/** The part that an intersection comes down to: a primitive, an array, or its only one with members. */
function essentialPart(checker: Checker, type: ts.IntersectionType): ts.Type | undefined {
  const parts = type.types.filter((part) =>
    part.flags & ts.TypeFlags.Object
      ? objectShape(checker, part) !== "empty" && part.getSymbol()?.name !== "globalThis"
      : !(part.flags & ts.TypeFlags.NonPrimitive),
  );
  if (parts.length === 1) return parts[0];
  const isDerived = (part: ts.Type, base: ts.Type): boolean =>
    part === base || !!part.getBaseTypes()?.some((each) => isDerived(each, base));
  const derived = parts.find((part) => parts.every((other) => isDerived(part, other)));
  if (derived) return derived;
  return parts.find(
    (part) =>
      !(part.flags & ts.TypeFlags.Object) || checker.isArrayType(part) || checker.isTupleType(part),
  );
}

/** The source of a mapped type that changes nothing that F# can say, such as `Readonly`. */
function unchangedSource(checker: Checker, type: ts.Type): ts.Type | undefined {
  const source = mappedSource(checker, type);
  const properties = type.getProperties();
  if (source?.getProperties().length !== properties.length || source.isUnion()) return undefined;
  const isSame = properties.every((property) => {
    const original = checker.getPropertyOfType(source, property.name);
    if (!original || isOptional(original) !== isOptional(property)) return false;
    return isSameWhenDefined(checker.getTypeOfSymbol(original), checker.getTypeOfSymbol(property));
  });
  return isSame ? source : undefined;
}

/** Whether an anonymous type becomes an interface, and not a reference to something simpler. */
export function needsInterface(checker: Checker, type: ts.Type): boolean {
  if (type.isIntersection() && essentialPart(checker, type)) return false;
  return (
    objectShape(checker, type) === "object" &&
    !unchangedSource(checker, type) &&
    !constructedType(checker, type)
  );
}

export function readAnonymous(scope: Scope, type: ts.Type): TsType {
  const { checker } = scope.reader;
  const shape = objectShape(checker, type);
  const [call, ...overloads] = type.getCallSignatures();
  const isErasable = !scope.isResult && overloads.length === 0 && isOnlyCallable(checker, type);
  if (call && (shape === "function" || isErasable)) return readCallback(scope, call);
  if (shape === "empty") return lost("any-object");
  if (shape === "dictionary") return readDictionary(scope, type);
  const source = unchangedSource(checker, type);
  if (source) return readType(scope, source);
  const instance = constructedType(checker, type);
  if (instance) return { kind: "builtin", name: "Constructor", args: [readType(scope, instance)] };
  return hoist(scope, type);
}

function readDictionary(scope: Scope, type: ts.Type): TsType {
  const { checker } = scope.reader;
  const indexes = checker.getIndexInfosOfType(type);
  const value = checker.getUnionType(indexes.map((index) => index.type));
  return {
    kind: "dictionary",
    value: readType(within(scope, "value"), value, indexes[0]?.declaration?.type),
  };
}

/** The `T` of `new (...args: any[]) => T`. */
function constructedType(checker: Checker, type: ts.Type): ts.Type | undefined {
  const [signature, ...others] = type.getConstructSignatures();
  const [rest, ...more] = signature?.parameters ?? [];
  if (!rest || others.length + more.length + type.getProperties().length > 0) return undefined;
  const restType = checker.getTypeOfSymbol(rest);
  const [element = restType] = checker.isArrayType(restType)
    ? typeArgumentsOf(checker, restType)
    : [];
  return element.flags & anyFlags ? signature?.getReturnType() : undefined;
}

function hoist(scope: Scope, type: ts.Type): TsType {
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
    generation > limits.expansionGenerations || reader.declarations.size > limits.hoistedTypes;
  if (isOverLimit && !reader.declarations.has(id) && !reader.isLinked(id)) return undefined;
  const origin = { ...scope.site.origin, path: [...module, name].join(".") };
  const site: TsSite = { owner: id, module, words: [name], qualifiers: [], origin };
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
        text: reader.checker.typeToString(type).replace(/import\("[^"]*"\)\.?/g, ""),
      },
      exported: false,
    }),
  );
  return { kind: "reference", id, args: parameters.map((each) => readType(scope, each)) };
}
