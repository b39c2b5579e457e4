// A bundler writes `import * as icon` as a namespace that only exports names of its file. To learn
// whether that is a value, TypeScript searches the file for each name, and there may be thousands.
//
//   declare const a: A; declare namespace icon { export { a } }   ->   … namespace icon { ; export { a } }
import ts from "../typescript.cjs";
import { flatMap } from "../../../common/collections.js";

/** Puts an empty statement first in each such namespace that is a value, which ends that search. */
export function markValueNamespaces(file: ts.SourceFile): ts.SourceFile {
  const blocks = file.statements.filter(ts.isModuleDeclaration).flatMap(({ body }) => {
    const isExportList =
      body && ts.isModuleBlock(body) && body.statements.every(ts.isExportDeclaration);
    return isExportList ? body : [];
  });
  if (blocks.length === 0) return file;
  const values = new Set(flatMap(file.statements, valueNames));
  for (const block of blocks) {
    if (!flatMap(block.statements, exportedNames).some((name) => values.has(name))) continue;
    const { statements } = block;
    const start = { pos: statements.pos, end: statements.pos };
    const marked = [ts.setTextRange(ts.factory.createEmptyStatement(), start), ...statements];
    Object.assign(block, {
      statements: ts.setTextRange(ts.factory.createNodeArray(marked), statements),
    });
  }
  return file;
}

function valueNames(statement: ts.Statement): string[] {
  const declarations: readonly ts.NamedDeclaration[] = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)
      ? [statement]
      : [];
  return flatMap(declarations, ({ name }) => (name && ts.isIdentifier(name) ? name.text : []));
}

function exportedNames(statement: ts.Statement): string[] {
  const isLocal = ts.isExportDeclaration(statement) && !statement.moduleSpecifier;
  const list = isLocal ? statement.exportClause : undefined;
  return list && ts.isNamedExports(list)
    ? list.elements.map(({ propertyName, name }) => (propertyName ?? name).text)
    : [];
}
