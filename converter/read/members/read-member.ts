import { withArgumentsOf, type Checker } from "../checker/internals.js";
import ts from "../typescript.cjs";
import type { TsKey, TsMember, TsSource, TsType } from "../../model/ts-tree.js";
import { isKeyword, lost } from "../../model/ts-types.js";
import { declarationOf, isReadonly, typeHint } from "../checker/property-facts.js";
import {
  isOnlyCallable,
  isOptional,
  nullishFlags,
  objectKind,
  typeArgumentsOf,
  unionMembers,
} from "../checker/type-facts.js";
import { writtenSymbol } from "../names/identity.js";
import { originOf, sourceAt } from "../names/source.js";
import { note } from "../notes.js";
import { type Scope, within } from "../reader.js";
import { readOverloads } from "../signatures/read-overloads.js";
import { readDefinedType, readType } from "../types/read-type.js";

const { SymbolFlags } = ts;

/** The scope for the member `name` of the scope's owner. */
export function memberScope(outer: Scope, name: string, node: ts.Node | undefined): Scope {
  const { words, origin: owner } = outer.position;
  const path = owner.path ? `${owner.path}.${name}` : name;
  const origin = node ? originOf(node, path) : { ...owner, path };
  return { ...outer, position: { ...outer.position, words: [...words, name], origin } };
}

/** That scope, and the member's source. */
export function enterMember(
  outer: Scope,
  name: string,
  node: ts.Node | undefined,
): [Scope, TsSource] {
  const scope = memberScope(outer, name, node);
  const { origin } = scope.position;
  return [scope, node ? sourceAt(node, origin) : { origin, text: name }];
}

/** A failure inside the checker costs only this member. */
export function readMember(
  outer: Scope,
  property: ts.Symbol,
  key: TsKey,
  overridden: ts.Symbol[] = [],
): TsMember {
  const [scope, source] = enterMember(
    outer,
    key.symbol ? `[${key.name}]` : key.name,
    declarationOf(property),
  );
  try {
    return readMethodOrProperty(scope, source, property, key, overridden);
  } catch (error) {
    outer.reader.warnings.add(`Could not read ${source.origin.path}: ${String(error)}`);
    return {
      kind: "property",
      key,
      type: lost("unreadable"),
      optional: false,
      readonly: true,
      source,
    };
  }
}

function readMethodOrProperty(
  scope: Scope,
  source: TsSource,
  property: ts.Symbol,
  key: TsKey,
  overridden: ts.Symbol[],
): TsMember {
  const { checker } = scope.reader;
  const type = checker.getTypeOfSymbol(property);
  const optional = isOptional(property);
  // The checker is slow to find that a wide union has no signatures.
  const mayBeCalled = unionMembers(type).every(
    (each) => each.flags & nullishFlags || each.getCallSignatures().length > 0,
  );
  const defined = optional && mayBeCalled ? checker.getNonNullableType(type) : type;
  if (key.symbol === "well-known" && /^(iterator|asyncIterator)$/.test(key.name) && !optional) {
    const element = readYielded(scope, type);
    // If a generic base were a `seq<obj>`, its subtypes could not be a `seq` of their own items.
    const isVague = isKeyword(element, "any") && !element.loss && scope.parameters.size > 0;
    if (!isVague) return { kind: "iterator", async: key.name !== "iterator", element, source };
  }
  const branches = optional ? undefined : branchSignatures(checker, type);
  if (branches ?? isCalled(scope, property, defined)) {
    if (!(property.flags & (SymbolFlags.Method | SymbolFlags.Function))) note(scope, "called");
    const inherited = overridden.map((each) => checker.getTypeOfSymbol(each).getCallSignatures());
    return {
      kind: "method",
      key,
      signatures: readOverloads(scope, branches ?? defined.getCallSignatures(), inherited),
      overrides: inherited.length > 0,
      source,
    };
  }
  // A delegate has no type parameters, so a generic function is read as one that is only called.
  const isResult =
    optional && mayBeCalled && defined.getCallSignatures().some((each) => each.typeParameters);
  return {
    kind: "property",
    key,
    type: readDefinedType({ ...scope, isResult }, type, typeHint(property), optional),
    optional,
    readonly: isReadonly(property),
    source,
  };
}

/**
 * Whether callers call the member, which makes it a method, or store a callback in it.
 * `parse: (text: string) => Config` is called. `onClose?: () => void` is stored.
 */
function isCalled(scope: Scope, property: ts.Symbol, type: ts.Type): boolean {
  const { checker } = scope.reader;
  const node = declarationOf(property);
  if (
    property.flags & SymbolFlags.Function ||
    (node && ts.isMethodDeclaration(node) && property.flags & SymbolFlags.Method)
  )
    return type.getCallSignatures().length > 0;
  if (isOptional(property) || !isOnlyCallable(checker, type)) return false;
  const isNamedCallback =
    objectKind(checker, type) === "function" && writtenSymbol(checker, typeHint(property));
  const isExport =
    property.flags & SymbolFlags.Variable && scope.reader.accesses.get(property)?.from;
  return !isNamedCallback || !!isExport || isReadonly(property) || isAmongMethods(node);
}

/** `use: V extends Reply ? UseReply : UseRequest` is called either way, so it has the overloads of both. */
function branchSignatures(checker: Checker, type: ts.Type): ts.Signature[] | undefined {
  if (!(type.flags & ts.TypeFlags.Conditional)) return undefined;
  const { trueType, falseType } = (type as ts.ConditionalType).root.node;
  const branches = [trueType, falseType].map((node) =>
    withArgumentsOf(checker, type, checker.getTypeFromTypeNode(node)),
  );
  const areCalled = branches.every((each) => isOnlyCallable(checker, each));
  return areCalled ? branches.flatMap((each) => each.getCallSignatures()) : undefined;
}

function isAmongMethods(node: ts.Node | undefined): boolean {
  const siblings = (node?.parent as Partial<ts.ObjectTypeDeclaration> | undefined)?.members;
  return !!siblings?.some((each) => ts.isMethodSignature(each) || ts.isMethodDeclaration(each));
}

/** What the iterator that a method returns yields. */
function readYielded(scope: Scope, method: ts.Type): TsType {
  const { checker } = scope.reader;
  const iterator = method.getCallSignatures()[0]?.getReturnType();
  const next = iterator?.getProperty("next");
  const step = next && checker.getTypeOfSymbol(next).getCallSignatures()[0]?.getReturnType();
  const result = step && checker.getAwaitedType(step);
  const [element] =
    result?.aliasSymbol?.name === "IteratorResult"
      ? (result.aliasTypeArguments ?? [])
      : iterator
        ? typeArgumentsOf(checker, iterator)
        : [];
  return element ? readType(within(scope, "item"), element) : lost("computed-type");
}
