// `examples.json`: the package's examples that compile. The next update compiles them again.
import * as v from "valibot";
import type { CompiledExample } from "../../converter/model/examples.js";
import { damaged, parseVersioned } from "./versioned-json.js";

const format = 1;

export const compiledExample = v.object({
  id: v.string(),
  file: v.string(),
  title: v.string(),
  isShown: v.optional(v.boolean()),
  references: v.array(v.string()),
  fsharp: v.string(),
} satisfies Record<keyof CompiledExample, unknown>);

export const lostExample = v.object({ ...compiledExample.entries, reason: v.string() });

/** One on each line, so that git's diff of a change is a few lines. */
export function printExamples(examples: CompiledExample[]): string {
  const lines = examples.map(({ id, file, title, isShown, references, fsharp }) =>
    JSON.stringify({ id, file, title, isShown, references, fsharp }),
  );
  return `{\n"format": ${format},\n"examples": [\n${lines.join(",\n")}\n]\n}\n`;
}

export function parseExamples(path: string, text: string): CompiledExample[] {
  const { examples } = parseVersioned(path, text, format);
  const parsed = v.safeParse(v.array(compiledExample), examples);
  if (!parsed.success) throw damaged(path, '"examples" is missing or malformed');
  return parsed.output;
}
