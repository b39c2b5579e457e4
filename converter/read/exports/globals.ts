// What a package declares outside its own modules: globals, and additions to other packages' types.
import ts from "../typescript.cjs";
import { builtinOf } from "../checker/builtins.js";
import { declaredSymbol } from "../checker/internals.js";
import { declarationOf, keyOf } from "../checker/property-facts.js";
import { typeParametersOf } from "../checker/type-facts.js";
import { emptyObject, scopeOf } from "../declarations/header.js";
import { readMember } from "../members/read-member.js";
import {
  idOf,
  isAmbientModule,
  isGlobalBlock,
  isPlatform,
  packageOf,
  packageOfNode,
  qualifiedNameOf,
} from "../names/identity.js";
import { sourceOf } from "../names/source.js";
import type { Reader } from "../reader.js";
import { requestSymbol } from "../requests.js";
import { readInstance } from "../types/read-reference.js";
import type { Export, ExportTable } from "./export-table.js";

export interface Globals {
  tables: ExportTable[];
  /** Interfaces of others to which this package adds members. */
  augmented: Set<ts.Symbol>;
}

export function findGlobals(reader: Reader, files: readonly ts.SourceFile[]): Globals {
  const byNamespace = new Map<string, Map<ts.Symbol, Export>>();
  const augmented = new Set<ts.Symbol>();
  // `namespace` is undefined inside another package's module, where nothing is global.
  const visit = (statements: readonly ts.Node[], namespace: string[] | undefined): void => {
    for (const node of statements.flatMap((each) =>
      ts.isVariableStatement(each) ? [...each.declarationList.declarations] : [each],
    )) {
      const body =
        ts.isModuleDeclaration(node) && node.body
          ? ts.isModuleBlock(node.body)
            ? node.body.statements
            : [node.body]
          : [];
      if (isGlobalBlock(node) || isAmbientModule(node)) {
        visit(body, isGlobalBlock(node) ? [] : undefined);
        continue;
      }
      const symbol = declaredSymbol(reader.checker, node);
      if (!symbol || symbol.flags & ts.SymbolFlags.Alias) continue;
      if (packageOf(reader, symbol) !== reader.ownPackage) {
        if (ts.isInterfaceDeclaration(node)) augmented.add(symbol);
        visit(body, namespace && [...namespace, symbol.name]);
      } else if (namespace) {
        const exports = byNamespace.get(namespace.join(".")) ?? new Map<ts.Symbol, Export>();
        exports.set(symbol, {
          name: symbol.name,
          symbol,
          access: { path: [...namespace, symbol.name] },
        });
        byNamespace.set(namespace.join("."), exports);
      }
    }
  };
  for (const file of files) {
    const isModule = ts.isExternalModule(file);
    visit(
      isModule
        ? file.statements.filter((each) => isGlobalBlock(each) || isAmbientModule(each))
        : file.statements,
      isModule ? undefined : [],
    );
  }
  const tables = [...byNamespace].map(([namespace, exports]) => {
    const module = namespace ? namespace.split(".") : [];
    const prefix = namespace ? `${namespace}.` : "";
    const container = {
      id: `globals:${reader.ownPackage}:${namespace}`,
      module,
      name: "Globals",
      path: namespace,
    };
    return { container, module, prefix, exports: [...exports.values()] };
  });
  return { tables, augmented };
}

/**
 * Reads what the package adds to another's interface, as in `interface Window { chart: Chart }`.
 * A type of another binding gets extension members. An embedded type has the additions already.
 */
export function readAugmentation(reader: Reader, symbol: ts.Symbol): void {
  const { checker } = reader;
  const id = idOf(reader, symbol);
  if (!reader.isLinked(id) && !isPlatform(packageOf(reader, symbol))) {
    requestSymbol(reader, symbol);
    return;
  }
  const added = checker
    .getDeclaredTypeOfSymbol(symbol)
    .getProperties()
    .filter((property) => {
      const node = declarationOf(property);
      return (
        node &&
        symbol.declarations?.some((each) => each === node.parent) &&
        packageOfNode(reader, node) === reader.ownPackage
      );
    });
  const node = added[0] && declarationOf(added[0])?.parent;
  if (!node || (builtinOf(reader, symbol) && isPlatform(reader.ownPackage))) return;
  const scope = scopeOf(reader, symbol);
  const { name, path } = qualifiedNameOf(reader, symbol);
  const extensionId = `${id}#extended by ${reader.ownPackage}`;
  const header = {
    id: extensionId,
    name: {
      module: ["Augmentations"],
      candidates: [name] as [string],
      rank: "hoisted" as const,
      traits: [],
    },
    source: sourceOf(node, path),
    exported: true,
  };
  reader.declarations.set(extensionId, {
    ...emptyObject(header, "extension", [...scope.parameters.values()]),
    bases: [readInstance(scope, symbol, typeParametersOf(checker, symbol), [])],
    members: added.map((property) => readMember(scope, property, keyOf(property))),
  });
}
