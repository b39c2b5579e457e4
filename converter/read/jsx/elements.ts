// Finds the type of a JSX expression as TypeScript does: it is `Element` in a namespace `JSX`.
import ts from "../typescript.cjs";
import { declaredSymbol } from "../checker/internals.js";
import { nominalSymbol, unionMembers } from "../checker/type-facts.js";
import { ancestorsOf } from "../inheritance/ancestors.js";
import { isPlatform, packageOf, packageOfNode, resolveAlias } from "../names/identity.js";
import type { Reader } from "../reader.js";

/** For each framework, the type that all its elements have. */
export function findElementTypes(reader: Reader, program: ts.Program): ts.Symbol[] {
  const elementTypes = program
    .getSourceFiles()
    .filter((file) => !isPlatform(packageOfNode(reader, file)))
    .flatMap((file) => jsxNamespaces(file.statements))
    .flatMap((node) => {
      const namespace = declaredSymbol(reader.checker, node);
      const element = namespace?.exports?.get(ts.escapeLeadingUnderscores("Element"));
      return (element && baseElementType(reader, resolveAlias(reader.checker, element))) ?? [];
    });
  return [...new Set(elementTypes)];
}

function jsxNamespaces(statements: readonly ts.Statement[]): ts.ModuleDeclaration[] {
  return statements.filter(ts.isModuleDeclaration).flatMap((node) => {
    if (/^JSX(Internal)?$/.test(node.name.text)) return [node];
    return node.body && ts.isModuleBlock(node.body) ? jsxNamespaces(node.body.statements) : [];
  });
}

function baseElementType(reader: Reader, element: ts.Symbol): ts.Symbol | undefined {
  const type = reader.checker.getDeclaredTypeOfSymbol(element);
  if (type.isUnion()) return type.aliasSymbol;
  const base = unextendedBase(type);
  const symbol = nominalSymbol(type);
  if (base && symbol) return baseElementType(reader, base.symbol);
  const isOwnInterface =
    symbol && !(symbol.flags & ts.SymbolFlags.Value) && !isPlatform(packageOf(reader, symbol));
  return isOwnInterface ? symbol : undefined;
}

/** The `Base` of `interface Name extends Base {}`. */
export function unextendedBase(type: ts.Type): ts.Type | undefined {
  const [base, ...others] = type.getBaseTypes() ?? [];
  const addsNothing = base?.getProperties().length === type.getProperties().length;
  return base && others.length === 0 && addsNothing && nominalSymbol(base) ? base : undefined;
}

/** The framework's element type, if the type is that or extends it. */
export function elementTypeOf(reader: Reader, type: ts.Type): ts.Symbol | undefined {
  const { elementTypes } = reader;
  if (elementTypes.length === 0) return undefined;
  if (type.aliasSymbol && elementTypes.includes(type.aliasSymbol)) return type.aliasSymbol;
  if ((nominalSymbol(type)?.flags ?? ts.SymbolFlags.Value) & ts.SymbolFlags.Value) return undefined;
  const family = [type, ...ancestorsOf(reader, type, false)].map(nominalSymbol);
  return elementTypes.find((symbol) => family.includes(symbol));
}

/** The element type of a component with this result, such as `ReactElement | null`. */
export function renderedElementType(reader: Reader, result: ts.Type): ts.Symbol | undefined {
  if (result.flags & ts.TypeFlags.Null) return reader.elementTypes[0];
  return [result, ...unionMembers(result)].map((each) => elementTypeOf(reader, each)).find(Boolean);
}
