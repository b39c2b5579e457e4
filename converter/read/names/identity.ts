// Which package a symbol belongs to, and its ID and name.
import ts from "../typescript.cjs";
import { cached } from "../../../common/collections.js";
import type { PlatformTypings, Typings } from "../../../common/typings.js";
import { pascalCase } from "../../model/names/words.js";
import { type Checker, declaredSymbol } from "../checker/internals.js";
import { libraryFolder } from "../program/create-program.js";
import type { QualifiedName, Reader } from "../reader.js";

/** The platform's parts count as packages. No npm package has a colon in its name. */
export const platformPackages = { Es: ":Es", Dom: ":Dom", Node: ":Node" } as const;

export function isPlatform(owner: string): boolean {
  return owner.startsWith(":");
}

export type FileOwners = Pick<Reader, "packageOfFile">;

export function fileOwners(
  typings: Typings | undefined,
  platform: PlatformTypings,
  ownPackage: string,
): FileOwners {
  return {
    packageOfFile({ fileName }) {
      if (fileName.startsWith(libraryFolder))
        return fileName.includes("lib.dom.") ? platformPackages.Dom : platformPackages.Es;
      return platform.node?.files[fileName]
        ? platformPackages.Node
        : (typings?.files[fileName]?.package ?? ownPackage);
    },
  };
}

export function resolveAlias(checker: Checker, symbol: ts.Symbol): ts.Symbol {
  const isAlias = symbol.flags & ts.SymbolFlags.Alias;
  return checker.getMergedSymbol(isAlias ? checker.getAliasedSymbol(symbol) : symbol);
}

export function packageOfNode(reader: FileOwners, node: ts.Node): string {
  return reader.packageOfFile(node.getSourceFile());
}

const primaries = new WeakMap<ts.Symbol, ts.Declaration | undefined>();

/** Of a symbol's merged declarations, the one that the others add to. */
export function primaryDeclaration(
  reader: FileOwners,
  symbol: ts.Symbol,
): ts.Declaration | undefined {
  return cached(primaries, symbol, () => {
    const ranked = (symbol.declarations ?? []).map((node) => ({ node, rank: rank(reader, node) }));
    return ranked.sort((left, right) => left.rank - right.rank)[0]?.node;
  });
}

function rank(reader: FileOwners, node: ts.Declaration): number {
  const platformRank = Object.values<string>(platformPackages).indexOf(packageOfNode(reader, node));
  const isAugmentation =
    ts.isExternalModule(node.getSourceFile()) && ts.findAncestor(node, isAmbientModule);
  const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  const kindRank = ts.isClassDeclaration(node) ? 0 : isType ? 1 : 2;
  return (platformRank >= 0 ? platformRank : isAugmentation ? 4 : 3) * 3 + kindRank;
}

export function isAmbientModule(node: ts.Node): node is ts.ModuleDeclaration {
  return ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name);
}

export function packageOf(reader: FileOwners, symbol: ts.Symbol): string {
  const node = primaryDeclaration(reader, symbol);
  return node ? packageOfNode(reader, node) : platformPackages.Es;
}

/**
 * `/pkg@1.0.0/index.d.ts#Outer.Name`. It has no line number, so reordering a file changes no ID.
 */
export function idOf(reader: FileOwners, symbol: ts.Symbol): string {
  const node = primaryDeclaration(reader, symbol);
  if (!node) return symbol.name;
  const names = [declaredName(symbol) ?? symbol.name];
  for (let outer = node.parent as ts.Node | undefined; outer; outer = outer.parent) {
    if (ts.isModuleDeclaration(outer)) names.unshift(outer.name.text);
  }
  return `${node.getSourceFile().fileName}#${names.join(".")}`;
}

/** The name in the declaration, which for a default export is not the symbol's. */
export function declaredName(symbol: ts.Symbol): string | undefined {
  for (const node of symbol.declarations ?? []) {
    const name = ts.isExportAssignment(node) ? undefined : ts.getNameOfDeclaration(node);
    if (name && ts.isIdentifier(name)) return name.text;
  }
  return undefined;
}

/** `Options$1` is `Options`. Bundlers add such suffixes, and they change between builds. */
export function withoutBundlerSuffix(name: string): string {
  return name.replace(/(?<=.)\$\d+$/, "");
}

/**
 * The symbol's main exported name. One that is not exported is named after its namespace and
 * package.
 */
export function qualifiedNameOf(reader: Reader, symbol: ts.Symbol): QualifiedName {
  const exported = reader.exportedNames.get(symbol);
  if (exported) return exported;
  const node = primaryDeclaration(reader, symbol);
  const name = withoutBundlerSuffix(declaredName(symbol) ?? (node && fileWord(node)) ?? "Global");
  const block = ts.findAncestor(node?.parent, ts.isModuleDeclaration);
  const isNamespace = block && !isAmbientModule(block) && !isGlobalBlock(block);
  const namespace = isNamespace ? declaredSymbol(reader.checker, block) : undefined;
  if (namespace && !isWholeModule(reader, namespace)) {
    const outer = qualifiedNameOf(reader, namespace);
    return { module: [...outer.module, outer.name], name, path: `${outer.path}.${name}` };
  }
  const owner = packageOf(reader, symbol);
  if (owner === reader.ownPackage) return { module: [], name, path: name };
  return { module: [pascalCase(owner)], name, path: `${owner.replace(/^:/, "")}:${name}` };
}

export function isGlobalBlock(node: ts.Node): boolean {
  return ts.isModuleDeclaration(node) && !!(node.flags & ts.NodeFlags.GlobalAugmentation);
}

/** Whether the namespace is its file's `export =`. */
function isWholeModule(reader: Reader, namespace: ts.Symbol): boolean {
  const { checker } = reader;
  const file = namespace.declarations?.[0]?.getSourceFile();
  const module = file && checker.getSymbolAtLocation(file);
  return !!module && checker.resolveExternalModuleSymbol(module) === namespace;
}

/**
 * `dist/locale/types/format.d.ts` gives `Format`, `Locale`: the words that say what a file is
 * about.
 */
export function fileWords(node: ts.Node): string[] {
  const ambient = ts.findAncestor(node, isAmbientModule);
  const path = node.getSourceFile().fileName.replace(/^.*@\d[^/]*\/|(\.d)?\.[cm]?tsx?$/g, "");
  return [...path.split("/"), ...(ambient ? [ambient.name.text.replace(/^node:/, "")] : [])]
    .map((segment) => segment.replace(/[-.](?=[\w-]*[A-Z\d])[\w-]{8}$/, ""))
    .filter(
      (segment) => !/^(index|dist|lib|src|build|esm|cjs|types?|typings|chunks?)$/.test(segment),
    )
    .map(pascalCase)
    .filter(Boolean)
    .reverse();
}

function fileWord(node: ts.Node): string {
  return fileWords(node)[0] ?? "Default";
}

/** The symbol that a type reference or an `import("m").Name` names. */
export function writtenSymbol(
  checker: Checker,
  node: ts.TypeNode | undefined,
): ts.Symbol | undefined {
  const isImport = node && ts.isImportTypeNode(node) && !node.isTypeOf;
  const name = isImport ? node.qualifier : node && ts.isTypeReferenceNode(node) && node.typeName;
  const symbol = name ? checker.getSymbolAtLocation(name) : undefined;
  const target = symbol && resolveAlias(checker, symbol);
  return target?.declarations?.length ? target : undefined;
}
