import type TypeScript from "typescript";
import { loadTypeScript } from "../load-typescript.js";

export type Condition = "import" | "require";

export interface Reference {
  /** `path` and `types` are the two kinds of `/// <reference>`. */
  kind: "import" | "side-effect" | "augmentation" | "path" | "types";
  specifier: string;
  condition: Condition;
  /** Under `@ts-ignore`: the author expects that it may not resolve. */
  optional?: boolean;
}

export interface ScannedFile {
  references: Reference[];
  /** The names and patterns of `declare module "x"` that define a module, not extend one. */
  ambientModules: string[];
  /** The first line that is nested past the limit. */
  tooDeepAt?: number;
}

/** Finds a file's imports, re-exports and `/// <reference>` lines. */
export function scanImports(path: string, text: string, nesting = Infinity): ScannedFile {
  const ts = loadTypeScript();
  const file = ts.createSourceFile(path, text, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
  const scanned: ScannedFile = { references: [], ambientModules: [] };
  const tooDeep = (node: TypeScript.Node, depth: number): TypeScript.Node | undefined =>
    depth > nesting ? node : ts.forEachChild(node, (child) => tooDeep(child, depth + 1));
  const excess = text.length > nesting && tooDeep(file, 0);
  if (excess) {
    const { line } = file.getLineAndCharacterOfPosition(excess.getStart(file));
    return { ...scanned, tooDeepAt: line + 1 };
  }
  const add = (kind: Reference["kind"], specifier: string, condition: Condition): void => {
    scanned.references.push({ kind, specifier, condition });
  };
  const addLiteral = (
    kind: Reference["kind"],
    node: TypeScript.Node | undefined,
    condition: Condition,
  ): void => {
    if (!node || !ts.isStringLiteralLike(node)) return;
    const lineStart = text.lastIndexOf("\n", node.end - 1);
    const above = text.slice(text.lastIndexOf("\n", lineStart - 1) + 1, Math.max(lineStart, 0));
    const optional = above.includes("@ts-ignore");
    scanned.references.push({ kind, specifier: node.text, condition, optional });
  };
  const conditionOf = (attributes: TypeScript.ImportAttributes | undefined): Condition => {
    const mode = attributes?.elements.find(({ name }) => name.text === "resolution-mode")?.value;
    return mode && ts.isStringLiteralLike(mode) && mode.text === "require" ? "require" : "import";
  };

  for (const { fileName } of file.referencedFiles) add("path", fileName, "import");
  for (const { fileName, resolutionMode } of file.typeReferenceDirectives) {
    add("types", fileName, resolutionMode === ts.ModuleKind.CommonJS ? "require" : "import");
  }

  // Walks with a stack, since a long chain of operators would overflow a recursive walk.
  const hasInlineImports = /\bimport\s*[(/]/.test(text);
  const pending: TypeScript.Node[] = [...file.statements].reverse();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isImportDeclaration(node)) {
      const kind = node.importClause ? "import" : "side-effect";
      addLiteral(kind, node.moduleSpecifier, conditionOf(node.attributes));
    } else if (ts.isExportDeclaration(node)) {
      addLiteral("import", node.moduleSpecifier, conditionOf(node.attributes));
    } else if (ts.isImportEqualsDeclaration(node)) {
      const { moduleReference: target } = node;
      if (ts.isExternalModuleReference(target)) addLiteral("import", target.expression, "require");
    } else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
      addLiteral("import", node.argument.literal, conditionOf(node.attributes));
    } else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      addLiteral("import", node.arguments[0], "import");
    } else if (ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name)) {
      const extendsModule = ts.isExternalModule(file) || !file.statements.includes(node);
      if (extendsModule) add("augmentation", node.name.text, "import");
      else scanned.ambientModules.push(node.name.text);
    }
    if (hasInlineImports || ts.isModuleDeclaration(node) || ts.isModuleBlock(node)) {
      ts.forEachChild(node, (child) => void pending.push(child));
    }
  }
  return scanned;
}
