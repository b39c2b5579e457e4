import { Lexer, Parser, visit, type Document } from "yaml";
import { overLimit, readLimits } from "../common/limits.js";

interface NestingProblem {
  offset: number;
  message: string;
}

/** Reads token by token, since parsing a deeply nested document would overflow the stack. */
export function findDeepNesting(text: string): NestingProblem | undefined {
  const limits = readLimits();
  const parser = new Parser();
  for (const token of new Lexer().lex(text)) {
    Array.from(parser.next(token));
    if (parser.stack.length <= limits.nesting) continue;
    const message = `This is ${overLimit(limits, "nesting", "of nesting")}`;
    return { offset: parser.offset, message };
  }
  return undefined;
}

/** An alias inside its own anchor, as in `&a [*a]`. */
export function findLoop(document: Document): NestingProblem | undefined {
  let loop: NestingProblem | undefined;
  visit(document, {
    Alias(_, { source, range }, ancestors) {
      if (!ancestors.some((above) => "anchor" in above && above.anchor === source)) return;
      const message = `*${source} is inside the value that it stands for, so it never ends.`;
      loop ??= { offset: range?.[0] ?? 0, message };
    },
  });
  return loop;
}
