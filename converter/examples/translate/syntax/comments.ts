// An example's comments say what each line gives, so they are kept, as plain line comments.
import ts from "../../../read/typescript.cjs";

const mostLines = 8;
const mostCharacters = 100;

/** The comments on the lines before a position, and a blank line if one stands there. */
export function commentsBefore({ text }: ts.SourceFile, position: number): string[] {
  const ranges = ts.getLeadingCommentRanges(text, position) ?? [];
  const lines = ranges
    .filter(({ pos }) => !text.startsWith("/** @jsx", pos))
    .flatMap((range) => linesOf(text, range));
  const trailingEnd = ts.getTrailingCommentRanges(text, position)?.at(-1)?.end ?? position;
  const isApart = /^[^\S\n]*\n\s*\n/.test(text.slice(trailingEnd));
  const kept = lines.length > mostLines ? [...lines.slice(0, mostLines), "// …"] : lines;
  return [...(isApart ? [""] : []), ...kept];
}

/** The comment that ends a statement's last line. */
export function commentAfter({ text }: ts.SourceFile, position: number): string | undefined {
  const [range] = ts.getTrailingCommentRanges(text, position) ?? [];
  return range && linesOf(text, range)[0];
}

function linesOf(text: string, { pos, end }: ts.CommentRange): string[] {
  return text
    .slice(pos, end)
    .replace(/^\/\*+ ?|\*+\/$/g, "")
    .split("\n")
    .map((line) =>
      line
        .replace(/^\s*(\/{2,}|\*) ?/, "")
        .replace(/[\p{C}\u2028\u2029]/gu, " ")
        .trimEnd(),
    )
    .filter(Boolean)
    .map((line) => Array.from(line))
    .map(
      (signs) =>
        `// ${signs.slice(0, mostCharacters).join("")}${signs.length > mostCharacters ? "…" : ""}`,
    );
}
