// Finds what a name or a member access stands for in F#.
import ts from "../../read/typescript.cjs";
import type { CoreName } from "../../model/fs-tree.js";
import { core, isCore } from "../../model/fs-types.js";
import { staticsSuffix } from "../../model/ts-tree.js";
import { identifier } from "../../print/escape.js";
import { idOf, packageOf, platformPackages, resolveAlias } from "../../read/names/identity.js";
import type { OwnedMember } from "../api.js";
import { bare } from "../syntax.js";
import { hasBuiltIn, staticBuiltIn, translateBuiltIn } from "./built-ins.js";
import { atom, beforeDot, type Code, dot } from "./code.js";
import {
  placesOf,
  type Route,
  signatureOf,
  staticMembers,
  staticReference,
  unbound,
} from "./statics.js";
import { giveUp, type Reference, type Translation } from "./translation.js";
import { choicesOf, inside, is, known, typeAt, typeName } from "./types.js";
import { stringCode } from "./values/literals.js";

const { SymbolFlags } = ts;

const builtInOwners: Partial<Record<CoreName, string>> = {
  string: "String",
  float: "Number",
  ResizeArray: "Array",
  exn: "Error",
  DateTime: "Date",
  Regex: "RegExp",
};

export function resolve(translation: Translation, written: ts.Expression): Reference {
  const node = bare(written);
  const replaced = translation.replaced.get(node);
  if (replaced) return { kind: "value", code: replaced };
  if (ts.isIdentifier(node)) return resolveName(translation, node);
  if (!ts.isPropertyAccessExpression(node))
    return { kind: "value", code: translation.expression(node) };
  const standard = staticBuiltIn(translation, node);
  if (standard) return standard;
  const symbol = translation.checker.getSymbolAtLocation(node.name);
  const owner = resolve(translation, node.expression);
  return resolveMember(translation, owner, node.name.text, symbol, node.expression);
}

/** The variable that an identifier reads, also in the shorthand `{ name }`. */
export function variableOf({ checker }: Translation, node: ts.Identifier): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && checker.getExportSymbolOfSymbol(symbol);
}

function resolveName(translation: Translation, node: ts.Identifier): Reference {
  const { checker, locals, source } = translation;
  const written = variableOf(translation, node) ?? giveUp(`the name ${node.text}`);
  const local = locals.get(written);
  if (local) return local;
  const [declaration] = written.declarations ?? [];
  const isLocal = declaration?.getSourceFile() === source;
  if (!declaration) giveUp(`the name ${node.text}`);
  if (isLocal && !(written.flags & SymbolFlags.Alias))
    giveUp("a name that is used before it is declared");
  if (!isLocal && hasBuiltIn(node.text)) return { kind: "built-in", key: node.text };

  const signature = ts.isCallExpression(node.parent)
    ? signatureOf(translation, node.parent)
    : undefined;
  const route = isLocal ? routeOf(declaration, node.text) : { name: node.text, signature };
  const symbol = resolveAlias(checker, written);
  const found = staticReference(translation, symbol, route);
  if (found) return found;
  // With `export = value`, an import by name reads a member of that value.
  const specifier = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  const module = specifier && checker.getSymbolAtLocation(specifier);
  const whole = module && checker.resolveExternalModuleSymbol(module);
  const owner = whole && staticReference(translation, whole, { ...route, name: "default" });
  return owner
    ? resolveMember(translation, owner, route.name, symbol, node)
    : unbound(translation, symbol, route.name);
}

function routeOf(declaration: ts.Declaration, local: string): Route {
  const statement = ts.findAncestor(declaration, ts.isStatement);
  const from = /"(.*)"\)?;$/.exec(
    statement?.getText().replace(/^.*(from |require\()/, "") ?? "",
  )?.[1];
  const isNamed = ts.isImportSpecifier(declaration);
  return { name: isNamed ? (declaration.propertyName?.text ?? local) : "default", from };
}

/** `written` is the owner's syntax. */
export function resolveMember(
  translation: Translation,
  owner: Reference,
  key: string,
  property: ts.Symbol | undefined,
  written: ts.Node,
): Reference {
  const symbol = property && resolveAlias(translation.checker, property);
  if (owner.kind === "built-in" && !owner.receiver) return builtIn(`${owner.key}.${key}`);
  const found = symbol && staticMember(translation, owner, key, symbol);
  if (found) return found;
  const value = present(translation, valueOf(translation, owner, written));
  const receiver = /^(then|catch)$/.test(key) ? asPromise(translation, value) : value;
  return instanceMember(translation, receiver, key, symbol);
}

function builtIn(key: string, receiver?: Code): Reference {
  return hasBuiltIn(key) ? { kind: "built-in", key, receiver } : giveUp(`the built-in ${key}`);
}

function staticMember(
  translation: Translation,
  owner: Reference,
  name: string,
  symbol: ts.Symbol,
): Reference | undefined {
  const { api, owners } = translation;
  if (owner.kind === "container") {
    const id = idOf(owners, owner.symbol);
    const enumCase = api.contentsOf(id).cases?.find(({ key }) => key === name);
    if (!enumCase || !(symbol.flags & SymbolFlags.EnumMember))
      return staticReference(translation, symbol, { name, from: owner.from, parent: owner.symbol });
    const type = atom(typeName(translation, id) ?? "");
    return {
      kind: "value",
      code: dot(type, identifier(enumCase.name), { kind: "named", id, args: [] }),
    };
  }
  // A function or a variable may be a namespace too.
  if (owner.kind !== "members" || !owner.members[0]?.isStatic) return undefined;
  const isDeclaration =
    symbol.flags & SymbolFlags.Value && !(symbol.flags & SymbolFlags.ClassMember);
  const route = { name, from: owner.from };
  if (isDeclaration) return staticReference(translation, symbol, route);
  // `Tabs.Panel` is `Tabs_Panel`.
  const [{ owner: id, key = "" }] = owner.members as [OwnedMember];
  const parts = api
    .contentsOf(id)
    .members.filter((each) => each.key === `${key}_${name}` && each.action === "render");
  return parts.length > 0
    ? { ...owner, key: name, members: parts.map((each) => ({ ...each, owner: id })) }
    : undefined;
}

function instanceMember(
  translation: Translation,
  receiver: Code,
  key: string,
  symbol: ts.Symbol | undefined,
): Reference {
  const { api, owners } = translation;
  const type = known(translation, receiver.type);
  const isWanted = (each: Omit<OwnedMember, "owner">): boolean =>
    each.key === key && !each.isStatic;
  const write = (name: string): Code => dot(receiver, identifier(name));
  const own = type ? api.membersOf(type, isWanted) : [];
  if (own.length > 0) return { kind: "members", key, members: own, write };

  const [declaration] = symbol?.declarations ?? [];
  const isIndexed =
    !declaration || ts.isIndexSignatureDeclaration(declaration) || ts.isMappedTypeNode(declaration);
  const element = type && isIndexed ? indexedType(translation, type) : undefined;
  if (element) {
    const text = `${beforeDot(receiver)}.[${stringCode(key).text}]`;
    return { kind: "value", code: { text, form: "call", type: element } };
  }
  if (isCore(type, "tuple")) giveUp("a member of a tuple");
  const ofType = type?.kind === "core" ? builtInOwners[type.name] : undefined;
  if (ofType && hasBuiltIn(`${ofType}.${key}`)) return builtIn(`${ofType}.${key}`, receiver);
  if (!symbol) giveUp("a member of a value whose type is any");
  const members = api.membersAt(placesOf(symbol.declarations)).filter(isWanted);
  const isStandard = packageOf(owners, symbol) === platformPackages.Es && declaration;
  // On `obj` the member is written as it is: it is the binding that lost the type.
  if (isStandard && !is(translation, type, "obj") && (members.length === 0 || ofType)) {
    const name = ts.getNameOfDeclaration(declaration.parent as ts.Declaration)?.getText() ?? "";
    return builtIn(`${name.replace(/^Readonly/, "")}.${key}`, receiver);
  }
  return { kind: "members", key, members, write };
}

export function indexedType(translation: Translation, type: Code["type"]): Code["type"] {
  const plain = known(translation, type);
  const indexers = plain ? translation.api.membersOf(plain, ({ kind }) => kind === "indexer") : [];
  return inside(translation, plain, "Dict") ?? indexers[0]?.result;
}

/** `.Value` of an option, for where JavaScript uses a value without a test. */
export function present(translation: Translation, code: Code): Code {
  const value = inside(translation, code.type, "option");
  return value ? dot(code, "Value", value) : code;
}

/** `.AsPromise` of a value that may be a promise, for where JavaScript uses it as one. */
export function asPromise(translation: Translation, code: Code): Code {
  const [, ...cases] = choicesOf(translation, code.type);
  const promise = cases.find((each) => isCore(each, "JS.Promise"));
  return promise ? dot(code, "AsPromise", promise) : code;
}

/** The reference as an expression. `node` is its syntax. */
export function valueOf(translation: Translation, reference: Reference, node: ts.Node): Code {
  const code = untypedValueOf(translation, reference);
  return reference.kind === "function"
    ? code
    : { ...code, type: typeAt(translation, node, code.type) };
}

function untypedValueOf(translation: Translation, reference: Reference): Code {
  switch (reference.kind) {
    case "value":
      return reference.code;
    case "function":
      return atom(reference.name);
    case "built-in":
      return translateBuiltIn(translation, reference);
    case "members": {
      const { members, key, write } = reference;
      const property = members.find(({ kind }) => kind === "property");
      const isMethod = members.length > 0 && !property;
      const type = isMethod ? core("function") : property?.result;
      return { ...write((property ?? members[0])?.name ?? key), type };
    }
    case "container":
      return containerValue(translation, reference);
  }
}

function containerValue(
  translation: Translation,
  { symbol, name, from }: Reference & { kind: "container" },
): Code {
  const id = idOf(translation.owners, symbol);
  if (translation.api.typeNamed(id)?.kind === "class")
    return dot(atom(typeName(translation, id) ?? ""), "Constructor", core("Constructor"));
  // A component that is a class has a value of its own.
  const value = staticMembers(translation, symbol, { name, from }).find(
    ({ kind }) => kind === "property",
  );
  const owner = typeName(translation, value?.owner ?? id + staticsSuffix);
  if (value) return dot(atom(owner ?? ""), identifier(value.name), value.result);
  if (owner) return atom(owner, core("obj"));
  const exports = typeName(translation, `exports:${from ?? ""}`);
  return exports
    ? dot(atom(exports), "Module", core("obj"))
    : { ...unbound(translation, symbol, name).write("Exports"), type: core("obj") };
}
