import { Lexer, type MarkedToken, type Token } from "marked";
import type { Prose, Release } from "./page-data.js";

/** Each `##` section of a changelog, which people may have added to. */
export function readReleases(changelog: string): Release[] {
  const releases: Release[] = [];
  for (const token of Lexer.lex(changelog) as MarkedToken[]) {
    const startsRelease = token.type === "heading" && token.depth === 2;
    if (startsRelease) releases.push({ title: token.text, body: [] });
    else releases.at(-1)?.body.push(...toProse([token]));
  }
  return releases;
}

export function readSentence(markdown: string): Prose[] {
  return toProse(Lexer.lexInline(markdown));
}

function toProse(tokens: Token[]): Prose[] {
  return (tokens as MarkedToken[]).flatMap((token): Prose | Prose[] => {
    switch (token.type) {
      case "space":
      case "def":
      case "hr":
        return [];
      case "br":
        return " ";
      case "paragraph":
        return { tag: "p", children: toProse(token.tokens) };
      case "heading":
        return { tag: "p", children: [{ tag: "strong", children: toProse(token.tokens) }] };
      case "blockquote":
        return toProse(token.tokens);
      case "list":
        return { tag: token.ordered ? "ol" : "ul", children: toProse(token.items) };
      case "list_item":
        return { tag: "li", children: toProse(token.tokens) };
      case "strong":
      case "em":
        return { tag: token.type, children: toProse(token.tokens) };
      case "codespan":
        return { tag: "code", children: [token.text] };
      case "code":
        return { tag: "pre", children: [token.text] };
      case "table":
        return { tag: "pre", children: [token.raw] };
      case "link": {
        const children = toProse(token.tokens);
        return /^https?:\/\//i.test(token.href)
          ? { tag: "a", href: token.href, children }
          : children;
      }
      case "text":
        return token.tokens ? toProse(token.tokens) : token.text;
      case "escape":
      case "image":
        return token.text;
      default:
        return token.raw;
    }
  });
}
