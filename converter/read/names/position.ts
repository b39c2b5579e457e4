// An anonymous type is named after the position where it is written.
//
//   function connect(options: { retry: { … } })   →   ConnectOptions, ConnectOptionsRetry
import ts from "../typescript.cjs";
import { cached } from "../../../common/collections.js";
import type { TsName, TsPosition } from "../../model/ts-tree.js";
import { pascalCase } from "../../model/names/words.js";
import { declaredSymbol } from "../checker/internals.js";
import { isDeclarableAlias } from "../checker/type-facts.js";
import type { Reader } from "../reader.js";
import {
  fileWords,
  idOf,
  isPlatform,
  packageOfNode,
  primaryDeclaration,
  qualifiedNameOf,
} from "./identity.js";
import { originOf } from "./source.js";

export function positionOfSymbol(reader: Reader, symbol: ts.Symbol): TsPosition {
  const { module, name, path } = qualifiedNameOf(reader, symbol);
  const node = primaryDeclaration(reader, symbol);
  return {
    owner: idOf(reader, symbol),
    module,
    words: [name],
    qualifiers: node && !reader.exportedNames.has(symbol) ? fileWords(node) : [],
    origin: node ? originOf(node, path) : { path, file: "", line: 0 },
  };
}

const positions = new WeakMap<Reader, Map<ts.Node, TsPosition | undefined>>();

/** Follows the syntax outwards, so that a type has the same position however it was reached. */
export function positionOfNode(reader: Reader, start: ts.Node): TsPosition | undefined {
  const known = cached(positions, reader, () => new Map<ts.Node, TsPosition | undefined>());
  return cached(known, start, () => findPosition(reader, start));
}

function findPosition(reader: Reader, start: ts.Node): TsPosition | undefined {
  if (start.getSourceFile().fileName.endsWith(".json")) return positionInJson(reader, start);
  const words: string[] = [];
  const qualifiers: string[] = [];
  for (let node = start; !ts.isSourceFile(node); node = node.parent) {
    const symbol = isOwner(node) ? declaredSymbol(reader.checker, node) : undefined;
    if (symbol) {
      const owner = positionOfSymbol(reader, symbol);
      // In `type Rows = Set<{ … }>`, the name `Rows` is taken, so the literal is `RowsValue`.
      // A type-level function has no declaration, so its name is free.
      const isTypeFunction = ts.isTypeAliasDeclaration(node) && !isDeclarableAlias(reader, symbol);
      const needsSuffix =
        words.length === 0 && symbol.flags & ts.SymbolFlags.Type && !isTypeFunction;
      return {
        ...owner,
        words: [...owner.words, ...(needsSuffix ? ["value"] : words)],
        qualifiers: [...qualifiers, ...owner.qualifiers],
        origin: originOf(start, [owner.origin.path, ...words].join(".")),
      };
    }
    const word = wordFor(node);
    if (word !== undefined) words.unshift(word);
    if (ts.isFunctionLike(node.parent)) qualifiers.push(...literalArguments(node.parent));
  }
  return undefined;
}

/** JSON declares no names, so its file is the owner: `SizesJson`, `SizesJsonSmall`. */
function positionInJson(reader: Reader, start: ts.Node): TsPosition {
  const words: string[] = [];
  for (let node = start; !ts.isSourceFile(node); node = node.parent) {
    if (ts.isArrayLiteralExpression(node.parent)) words.unshift("item");
    else if (ts.isPropertyAssignment(node) && "text" in node.name) words.unshift(node.name.text);
  }
  const [name = "Json", ...qualifiers] = fileWords(start);
  const owner = packageOfNode(reader, start);
  const isOwn = owner === reader.ownPackage;
  return {
    owner: `${start.getSourceFile().fileName}#`,
    module: isOwn ? [] : [pascalCase(owner)],
    words: [name, ...words],
    qualifiers,
    origin: originOf(start, [isOwn ? name : `${owner}:${name}`, ...words].join(".")),
  };
}

function isOwner(node: ts.Node): boolean {
  return (
    ts.isInterfaceDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isExportAssignment(node)
  );
}

function wordFor(node: ts.Node): string | undefined {
  const { parent } = node;
  if (ts.isIndexSignatureDeclaration(parent)) return "value";
  if (ts.isFunctionLike(parent) && parent.type === node && !ts.isAccessor(parent)) return "result";
  if (ts.isArrayTypeNode(parent)) return "item";
  if (ts.isMappedTypeNode(parent) && parent.type === node) return "value";
  if (ts.isUnionTypeNode(parent) && ts.isTypeLiteralNode(node)) return caseWord(node, parent);
  if (ts.isParameter(node) && !ts.isIdentifier(node.name)) return "options";
  const isNamed =
    ts.isTypeElement(node) ||
    ts.isClassElement(node) ||
    ts.isParameter(node) ||
    ts.isNamedTupleMember(node) ||
    ts.isTypeParameterDeclaration(node);
  if (!isNamed || !node.name) return undefined;
  return "text" in node.name ? node.name.text : node.name.getText();
}

/**
 * In `{ kind: "circle" } | { side: number }`, the first goes by `circle` and the second by `side`.
 */
function caseWord(node: ts.TypeLiteralNode, union: ts.UnionTypeNode): string | undefined {
  if (union.types.filter(ts.isTypeLiteralNode).length < 2) return undefined;
  const properties = node.members.filter(ts.isPropertySignature);
  const tag = properties.map(({ type }) => stringLiteral(type)).find((text) => text);
  return tag ?? (properties.find((each) => !each.questionToken) ?? properties[0])?.name.getText();
}

function literalArguments(signature: ts.SignatureDeclaration): string[] {
  return signature.parameters.flatMap(({ type }) => pascalCase(stringLiteral(type) ?? "") || []);
}

function stringLiteral(node: ts.TypeNode | undefined): string | undefined {
  const isString = node && ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal);
  return isString ? node.literal.text : undefined;
}

export function nameOfSymbol(reader: Reader, symbol: ts.Symbol): TsName {
  const { module, words, qualifiers } = positionOfSymbol(reader, symbol);
  const name = words.join("");
  // A package may declare a global twin of its export, and the export is the one to use.
  const access = reader.accesses.get(symbol);
  const isGlobal = access && access.from === undefined && !isPlatform(reader.ownPackage);
  const qualified = qualifiers.map((_, count) =>
    qualifiers
      .slice(0, count + 1)
      .reverse()
      .join(""),
  );
  return {
    module,
    candidates: [
      name,
      ...(isGlobal ? [`Global${name}`] : []),
      ...qualified.map((prefix) => (prefix.endsWith(name) ? prefix : prefix + name)),
    ],
    rank: reader.exportedNames.has(symbol) && !isGlobal ? "exported" : "declared",
    traits: [],
  };
}
