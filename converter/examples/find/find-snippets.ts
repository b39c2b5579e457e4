// Finds the pieces of a README and of doc comments that may be JavaScript or TypeScript.
import { marked, type Token } from "marked";
import ts from "../../read/typescript.cjs";
import { groupBy } from "../../../common/collections.js";
import type { Typings } from "../../../common/typings.js";
import type { ExamplePlace } from "../../model/examples.js";
import { type Checker, declaredSymbol } from "../../read/checker/internals.js";

export interface Snippet extends ExamplePlace {
  text: string;
  /** For an `@example`, the symbol that it documents. */
  symbol?: ts.Symbol;
}

/** A block without a language is tried too. If it is not code, it does not type-check. */
const languages = /^(|[mc]?[jt]sx?|javascript|typescript|es6|node)$/i;

export function readmeSnippets({ readme }: Typings): Snippet[] {
  if (!readme) return [];
  const source = readme.text.replace(/\r\n?/g, "\n");
  const lines = source.split("\n").map((line) => line.replace(/^[\s>]+/, "").trim());
  let searchFrom = 0;
  return codeBlocks(source).map(({ title, text }) => {
    const [first = ""] = text.trim().split("\n");
    const index = Math.max(lines.indexOf(first.trim(), searchFrom), searchFrom - 1);
    searchFrom = index + text.trim().split("\n").length;
    return { file: readme.path, line: index + 1, title, documents: [], text };
  });
}

function codeBlocks(markdown: string): { title: string; text: string }[] {
  const found: { title: string; text: string }[] = [];
  let title = "";
  void marked.walkTokens(marked.lexer(markdown), (token: Token) => {
    if (token.type === "heading") title = plainTitle(token.text as string);
    if (token.type !== "code") return;
    const [language = ""] = ((token.lang as string | undefined) ?? "").split(/[\s{:]/);
    if (languages.test(language)) found.push({ title, text: token.text as string });
  });
  return found;
}

function plainTitle(heading: string): string {
  return heading
    .slice(0, 300)
    .replace(/!\[[^\]]*\]\([^)]*\)|<\/?(a|img|code|sup|sub|small)\b[^>]*>|[`*\\]/g, "")
    .replace(/\[([^\]]*)\]\([^)]*\)/g, "$1")
    .trim();
}

/** Equal examples on several declarations, as on a function's overloads, are one snippet. */
export function tagSnippets(files: readonly ts.SourceFile[], checker: Checker): Snippet[] {
  const found = files
    .filter(({ text }) => text.includes("@example"))
    .flatMap((file) => documented(file).flatMap((node) => snippetsOn(node, file, checker)));
  return Array.from(groupBy(found, ({ text }) => text).values(), (equal) => ({
    ...equal[0],
    documents: equal.flatMap(({ documents }) => documents),
  }));
}

function documented(file: ts.SourceFile): ts.Node[] {
  const found: ts.Node[] = [];
  const pending: ts.Node[] = [...file.statements];
  for (const node of pending) {
    const isDeclaration = ts.isStatement(node) || ts.isTypeElement(node) || ts.isClassElement(node);
    if (isDeclaration && commentOn(node, file).includes("@example")) found.push(node);
    ts.forEachChild(node, (child) => void pending.push(child));
  }
  return found.sort((left, right) => left.pos - right.pos);
}

function commentOn(node: ts.Node, { text }: ts.SourceFile): string {
  const comments = (ts.getLeadingCommentRanges(text, node.pos) ?? []).map(({ pos, end }) =>
    text.slice(pos, end),
  );
  return comments.findLast((comment) => comment.startsWith("/**")) ?? "";
}

function snippetsOn(statement: ts.Node, file: ts.SourceFile, checker: Checker): Snippet[] {
  const [variable] = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [];
  const node = variable ?? statement;
  const line = file.getLineAndCharacterOfPosition(node.getStart(file)).line + 1;
  const place = { file: file.fileName, line };
  const symbol = declaredSymbol(checker, node);
  return examplesIn(commentOn(statement, file)).map((text) => ({
    ...place,
    title: titleOf(node),
    documents: [place],
    symbol,
    text,
  }));
}

/** `Duration.plus` */
function titleOf(node: ts.Node): string {
  const names = [node.parent, node].map((each) => ts.getNameOfDeclaration(each as ts.Declaration));
  return names.flatMap((name) => (name && ts.isIdentifier(name) ? name.text : [])).join(".");
}

/** TypeScript's own parser would end a tag at any `@`, also inside a code block. */
function examplesIn(comment: string): string[] {
  const lines = comment.slice("/**".length, -"*/".length).split(/\r?\n/);
  const hasStars = lines.slice(1).every((line) => /^\s*(\*|$)/.test(line));
  const tags: string[][] = [];
  let isFenced = false;
  for (const written of lines) {
    const line = hasStars ? written.replace(/^\s*\* ?/, "") : written;
    if (!isFenced && /^\s*@\w/.test(line)) tags.push([]);
    if ((line.match(/```/g)?.length ?? 0) % 2 === 1) isFenced = !isFenced;
    tags.at(-1)?.push(line);
  }
  return tags.flatMap(([first = "", ...rest]) => {
    const opening = /^\s*@example\b\s*(?:<caption>.*<\/caption>)?(.*)/.exec(first)?.[1];
    if (opening === undefined) return [];
    const text = [opening, ...dedent(rest)].join("\n").trim();
    if (!text.includes("```")) return text;
    return codeBlocks(text).map((block) => block.text);
  });
}

function dedent(lines: string[]): string[] {
  const widths = lines.filter((line) => line.trim()).map((line) => line.search(/\S/));
  const margin = widths.reduce((least, width) => Math.min(least, width), Infinity);
  return lines.map((line) => line.slice(margin));
}
