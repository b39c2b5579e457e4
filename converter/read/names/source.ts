// Where a declaration is written, with its text and its documentation.
import ts from "../typescript.cjs";
import { cached } from "../../../common/collections.js";
import type { Origin } from "../../model/origin.js";
import { limits } from "../../model/limits.js";
import type { TsDoc, TsSource } from "../../model/ts-tree.js";
import { lastComment } from "../checker/internals.js";

const printer = ts.createPrinter({ removeComments: true });
const texts = new WeakMap<ts.Node, string>();
const descriptions = new WeakMap<ts.Node, Omit<TsSource, "origin">>();

export function originOf(node: ts.Node, path: string): Origin {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart(file));
  return { path, file: file.fileName, line: line + 1 };
}

export function sourceOf(node: ts.Node, path: string): TsSource {
  return sourceAt(node, originOf(node, path));
}

export function sourceAt(node: ts.Node, origin: Origin): TsSource {
  const { text, doc, isInternal } = cached(descriptions, node, () => describe(node));
  return { origin, text, doc, isInternal };
}

function describe(node: ts.Node): Omit<TsSource, "origin"> {
  const whole = headline(node).replace(/^(export |declare |default )+|;$/g, "");
  const text = whole.length > limits.sourceText ? `${whole.slice(0, limits.sourceText)}…` : whole;
  const commented = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  // TypeScript attaches no comment that follows another member on its line, so the text is searched.
  const comments = node.getSourceFile().text.slice(commented.pos, commented.getStart());
  const isInternal =
    (!ts.isSourceFile(node) && /(?<=[\s*/])@internal\b/.test(comments)) || undefined;
  return { text, doc: readDoc(commented), isInternal };
}

/** On one line and without comments, so that reformatting upstream changes nothing. */
export function normalText(node: ts.Node): string {
  return cached(texts, node, () =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/\s+/g, " ")
      .trim(),
  );
}

/** `interface Job extends Task`, without the members, which `api.json` lists by themselves. */
function headline(node: ts.Node): string {
  if (ts.isSourceFile(node)) return "module";
  if (ts.isModuleDeclaration(node)) return `namespace ${node.name.text}`;
  if (ts.isEnumDeclaration(node)) return `enum ${node.name.text}`;
  if (ts.isTypeLiteralNode(node)) return "{ … }";
  const isAlias = ts.isTypeAliasDeclaration(node) && ts.isTypeLiteralNode(node.type);
  if (!isAlias && !ts.isInterfaceDeclaration(node) && !ts.isClassLike(node)) {
    return normalText(node);
  }
  const keyword = isAlias ? "type" : ts.isClassLike(node) ? "class" : "interface";
  const parameters = node.typeParameters?.map(normalText).join(", ");
  const rest = ts.isTypeAliasDeclaration(node)
    ? ["= { … }"]
    : (node.heritageClauses?.map(normalText) ?? []);
  const name = `${node.name?.text ?? "default"}${parameters ? `<${parameters}>` : ""}`;
  return [keyword, name, ...rest].join(" ");
}

function readDoc(node: ts.Node): TsDoc | undefined {
  const comment = lastComment(node);
  if (!comment) return undefined;
  const doc: TsDoc = { summary: commentText(comment), parameters: [] };
  for (const tag of comment.tags ?? []) {
    const text = commentText(tag);
    const name = tag.tagName.text;
    if (ts.isJSDocParameterTag(tag)) {
      doc.parameters.push([tag.name.getText(), text.replace(/^- /, "")]);
    } else if (ts.isJSDocReturnTag(tag)) doc.returns = text;
    else if (name === "deprecated") doc.deprecated = text;
    else if (name === "description" || name === "summary") doc.summary ||= text;
    else if (name === "default" || name === "defaultValue") doc.summary += `\nDefault: ${text}`;
  }
  return doc;
}

function commentText(node: ts.JSDoc | ts.JSDocTag): string {
  const text = ts.getTextOfJSDocComment(node.comment) ?? "";
  return text.replace(/\{@link(?:code|plain)?\s+([^}]*?)\s*\}/g, "$1").trim();
}
