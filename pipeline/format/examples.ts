import { oneLine } from "../../publish/report/plain-text.js";
import type { ExamplesResult, ListedExample } from "../commands/examples.js";
import { counted, indent, type Paint, printable } from "./text.js";

export function formatExamples(result: ExamplesResult, paint: Paint): string {
  const { name, version, kept, total, untranslated, examples } = result;
  const label = `${name}@${version}`;
  if (total === 0)
    return `${label} has no example, in its README or an @example tag, that uses it and type-checks.\n`;
  const others = `${total - kept - untranslated} refused, ${untranslated} not translated`;
  const summary = `${label}: ${kept} of ${counted(total, "example")} compiled, ${others}.`;
  return `${[...examples.map((each) => formatExample(each, paint)), summary].join("\n\n")}\n`;
}

function formatExample(example: ListedExample, paint: Paint): string {
  const { file, line, title, text, fsharp, error, untranslated = "" } = example;
  const outcome = error
    ? [
        paint("red", `Refused: ${error.code}: ${oneLine(error.message, 600)}`),
        ...(error.source ? [`  at ${oneLine(error.source, 200)}`] : []),
      ].join("\n")
    : fsharp === undefined
      ? paint("yellow", `Not translated: ${oneLine(untranslated, 200)}.`)
      : paint("green", "Compiled.");
  return [
    `${paint("bold", `${oneLine(file, 200)}:${line}`)} ${oneLine(title, 100)}`.trimEnd(),
    paint("dim", indent(printable(text).trim(), 4)),
    ...(fsharp === undefined ? [] : [indent(printable(fsharp), 4)]),
    indent(outcome),
  ].join("\n\n");
}
