// The types that a TypeScript example writes out. No other is ever written.
import ts from "../../../read/typescript.cjs";
import type { CoreName, FsType } from "../../../model/fs-tree.js";
import { core } from "../../../model/fs-types.js";
import { aritySuffix, defaultsSuffix } from "../../../model/ts-tree.js";
import { identifier } from "../../../print/escape.js";
import { idOf, packageOf, platformPackages, resolveAlias } from "../../../read/names/identity.js";
import { bracketed } from "../code.js";
import { giveUp, type Translation, Untranslatable } from "../translation.js";
import { builtInOf, supportName, typeName, unknown } from "../types.js";

const { SyntaxKind } = ts;

export interface Annotation {
  text: string;
  type: FsType;
}

const keywords: Partial<Record<ts.SyntaxKind, CoreName>> = {
  [SyntaxKind.StringKeyword]: "string",
  [SyntaxKind.NumberKeyword]: "float",
  [SyntaxKind.BooleanKeyword]: "bool",
  [SyntaxKind.BigIntKeyword]: "bigint",
  [SyntaxKind.VoidKeyword]: "unit",
  [SyntaxKind.AnyKeyword]: "obj",
  [SyntaxKind.UnknownKeyword]: "obj",
  [SyntaxKind.ObjectKeyword]: "obj",
};

const fullNames: Partial<Record<CoreName, string>> = {
  DateTime: "System.DateTime",
  Regex: "System.Text.RegularExpressions.Regex",
};

export function annotation(translation: Translation, node: ts.TypeNode): Annotation {
  const of = (each: ts.TypeNode): Annotation => annotation(translation, each);
  const keyword = keywords[node.kind];
  if (keyword) return coreType(keyword, []);
  if (ts.isParenthesizedTypeNode(node)) return of(node.type);
  if (ts.isArrayTypeNode(node)) return coreType("ResizeArray", [of(node.elementType)]);
  if (ts.isTypeLiteralNode(node))
    return { text: recordType(translation, node.members), type: unknown };
  if (ts.isTypeReferenceNode(node)) return reference(translation, node);
  if (ts.isTupleTypeNode(node)) {
    const parts = node.elements.map(of);
    const text = `(${parts.map((each) => each.text).join(" * ")})`;
    return { text, type: core("tuple", ...parts.map(({ type }) => type)) };
  }
  const [present, ...others] = ts.isUnionTypeNode(node)
    ? node.types.filter((each) => !/^(null|undefined)$/.test(each.getText()))
    : [];
  if (present && others.length === 0) return optional(of(present));
  return giveUp("a type that F# cannot write");
}

/** For a variable or a parameter, which can do without. */
export function annotationIfAny(
  translation: Translation,
  node: ts.TypeNode | undefined,
): Annotation | undefined {
  try {
    return node && annotation(translation, node);
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
}

function optional({ text, type }: Annotation): Annotation {
  return { text: `${text} option`, type: core("option", type) };
}

function coreType(name: CoreName, args: Annotation[], text = fullNames[name] ?? name): Annotation {
  return { text: text + argumentList(args), type: core(name, ...args.map(({ type }) => type)) };
}

function argumentList(args: Annotation[]): string {
  // F# would read `<{|` and `|}>` as operators.
  const list = args.map(({ text }) => text).join(", ");
  return list && (/^\{|\}$/.test(list) ? `< ${list} >`.replace("< ", "<") : `<${list}>`);
}

/** `<string, float>`, or nothing. */
export function typeArguments(
  translation: Translation,
  nodes: readonly ts.TypeNode[] = [],
): string {
  return argumentList(nodes.map((each) => annotation(translation, each)));
}

function reference(translation: Translation, node: ts.TypeReferenceNode): Annotation {
  const { checker, api, owners, source } = translation;
  const written = checker.getSymbolAtLocation(node.typeName) ?? giveUp("an unknown type");
  const symbol = resolveAlias(checker, written);
  if (symbol.flags & ts.SymbolFlags.TypeParameter)
    return { text: `'${symbol.name}`, type: unknown };
  const args = (node.typeArguments ?? []).map((each) => annotation(translation, each));
  if (symbol.declarations?.[0]?.getSourceFile() === source)
    return { text: identifier(symbol.name) + argumentList(args), type: unknown };
  const builtIn = builtInOf(translation, symbol);
  if (builtIn) return coreType(builtIn, args);
  if (symbol.name === "Record" && args[0]?.text === "string")
    return coreType("Dict", args.slice(1), supportName(translation, "Dict"));

  // `Partial<Options>` is a type of its own in F#, whose name only the binding knows.
  const isComputed =
    symbol.flags & ts.SymbolFlags.TypeAlias && packageOf(owners, symbol) === platformPackages.Es;
  if (isComputed) giveUp("a type that F# cannot write");
  const generic = idOf(owners, symbol);
  const shorter = generic + (args.length === 0 ? defaultsSuffix : `${aritySuffix}${args.length}`);
  const id = api.typeNamed(shorter) ? shorter : generic;
  const name = typeName(translation, id) ?? giveUp("a type that F# cannot write");
  const kept = api.infoOf(id).keptArguments?.flatMap((at) => args[at] ?? []) ?? args;
  const type: FsType = { kind: "named", id, args: kept.map((each) => each.type) };
  return { text: name + argumentList(kept), type };
}

function recordType(translation: Translation, members: readonly ts.TypeElement[]): string {
  const fields = members.map((member) => {
    if (!ts.isPropertySignature(member) || !member.type || !ts.isIdentifier(member.name))
      return giveUp("an object type with methods");
    const plain = annotation(translation, member.type);
    return `${identifier(member.name.text)}: ${(member.questionToken ? optional(plain) : plain).text}`;
  });
  return bracketed("{|", fields, "|}").replace(/\n */g, "; ");
}

/** An interface of the example's own is an anonymous record, as its object literals are. */
export function typeDeclaration(
  translation: Translation,
  node: ts.InterfaceDeclaration | ts.TypeAliasDeclaration,
): string {
  if (ts.isInterfaceDeclaration(node) && node.heritageClauses) giveUp("an interface with a base");
  const variables = node.typeParameters?.map(({ name }) => `'${name.text}`).join(", ");
  const definition = ts.isInterfaceDeclaration(node)
    ? recordType(translation, node.members)
    : annotation(translation, node.type).text;
  return `type ${identifier(node.name.text)}${variables ? `<${variables}>` : ""} = ${definition}`;
}
