// Splits a snippet into its imports, one for each name, and the rest. `require` becomes an import,
// because TypeScript gives it no type.
import ts from "../../read/typescript.cjs";
import { hasSyntaxErrors } from "../../read/checker/internals.js";
import { applyEdits, declareAssigned, type Edit, renameRedeclared } from "./declare-once.js";

/** `name` is an export, or `*` for the namespace, or `=` for what `require` gives. */
export interface Import {
  local: string;
  name: string;
  from: string;
}

export interface ParsedSnippet {
  extension: "ts" | "tsx";
  imports: Import[];
  /** Modules that are imported for their effects alone. */
  effects: string[];
  /** Undefined if it is not valid syntax. Its imports still count for later blocks. */
  body?: ts.SourceFile;
}

export function parseSnippet(written: string): ParsedSnippet {
  const extension = hasSyntaxErrors(parse(written, "tsx")) ? "ts" : "tsx";
  const text = declareAssigned(parse(written, extension));
  const file = parse(text, extension);
  const imports: Import[] = [];
  const effects: string[] = [];
  const edits: Edit[] = [];

  function replaceRequires(node: ts.Node): void {
    const from = requiredModule(node);
    if (from === undefined) {
      ts.forEachChild(node, replaceRequires);
      return;
    }
    const local = `required${imports.length + 1}`;
    imports.push({ local, name: "=", from });
    edits.push({ start: node.getStart(), end: node.end, text: local });
  }
  for (const statement of file.statements) {
    const effect = effectOf(statement);
    const found = effect === undefined ? importsOf(statement) : [];
    if (effect !== undefined) effects.push(effect);
    if (!found) replaceRequires(statement);
    else {
      imports.push(...found);
      // The comments around an import are about importing, which F# does differently.
      const end = ts.getTrailingCommentRanges(text, statement.end)?.at(-1)?.end ?? statement.end;
      edits.push({ start: statement.pos, end, text: "" });
    }
  }
  const rest = parse(applyEdits(text, edits).trim(), extension);
  const body = hasSyntaxErrors(file) ? undefined : parse(renameRedeclared(rest), extension);
  return { extension, imports, effects, body };
}

function parse(text: string, extension: string): ts.SourceFile {
  const options = {
    languageVersion: ts.ScriptTarget.ESNext,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  return ts.createSourceFile(`example.${extension}`, text, options, true);
}

function requiredModule(node: ts.Node | undefined): string | undefined {
  if (!node || !ts.isCallExpression(node) || node.expression.getText() !== "require") return;
  const [name] = node.arguments;
  return name && ts.isStringLiteralLike(name) ? name.text : undefined;
}

function effectOf(statement: ts.Statement): string | undefined {
  if (ts.isExpressionStatement(statement)) return requiredModule(statement.expression);
  const isBare = ts.isImportDeclaration(statement) && !statement.importClause;
  return isBare ? (statement.moduleSpecifier as ts.StringLiteral).text : undefined;
}

/** Undefined if the statement does anything but import. */
function importsOf(statement: ts.Statement): Import[] | undefined {
  if (ts.isImportDeclaration(statement)) return declaredImports(statement);
  if (ts.isImportEqualsDeclaration(statement)) {
    const { name, moduleReference: reference } = statement;
    if (!ts.isExternalModuleReference(reference)) return undefined;
    return [{ local: name.text, name: "=", from: (reference.expression as ts.StringLiteral).text }];
  }
  if (!ts.isVariableStatement(statement)) return undefined;
  const each = statement.declarationList.declarations.map(requiredImports);
  return each.every((found) => found !== undefined) ? each.flat() : undefined;
}

function declaredImports({ importClause, moduleSpecifier }: ts.ImportDeclaration): Import[] {
  const from = (moduleSpecifier as ts.StringLiteral).text;
  const { name, namedBindings: named } = importClause ?? {};
  const others = !named
    ? []
    : ts.isNamespaceImport(named)
      ? [{ local: named.name.text, name: "*", from }]
      : named.elements.map((each) => ({
          local: each.name.text,
          name: (each.propertyName ?? each.name).text,
          from,
        }));
  return [...(name ? [{ local: name.text, name: "default", from }] : []), ...others];
}

/** `x = require("m")`, `x = require("m").y` or `{ x, y: z } = require("m")`. */
function requiredImports({ name, initializer }: ts.VariableDeclaration): Import[] | undefined {
  const access =
    initializer && ts.isPropertyAccessExpression(initializer) ? initializer : undefined;
  const from = requiredModule(access?.expression ?? initializer);
  if (from === undefined) return undefined;
  if (ts.isIdentifier(name)) return [{ local: name.text, name: access?.name.text ?? "=", from }];
  if (access || !ts.isObjectBindingPattern(name)) return undefined;
  const named = name.elements.flatMap(({ name: local, propertyName = local, dotDotDotToken }) =>
    ts.isIdentifier(local) && ts.isIdentifier(propertyName) && !dotDotDotToken
      ? { local: local.text, name: propertyName.text, from }
      : [],
  );
  return named.length === name.elements.length ? named : undefined;
}
