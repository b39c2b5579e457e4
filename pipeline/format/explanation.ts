import { Document } from "yaml";
import type { Mapping } from "../../converter/model/binding.js";
import type { Explanation } from "../../converter/explain/explain.js";
import type { ExplainedLoss } from "../../converter/explain/find-losses.js";
import { oneLine } from "../../publish/report/plain-text.js";
import { indent, type Paint, printable } from "./text.js";

const width = 108;
// How many of each are shown, so that a symbol with many overloads or members fits one screen.
const most = { declarations: 3, mappings: 7, details: 3, places: 3 };

export function formatExplanation(
  { symbol, declarations, rules, mappings, losses }: Explanation,
  paint: Paint,
): string {
  const section = (title: string, lines: string[]): string =>
    `${paint("bold", title)}\n${indent(lines.join("\n"))}`;
  const rest = (all: unknown[], shown: number): string[] =>
    all.length > shown
      ? [paint("dim", `… and ${all.length - shown} more, which --json lists`)]
      : [];
  const ruleWidth = Math.max(...rules.map(({ rule }) => rule.length));
  const [first] = mappings;

  const written = declarations
    .slice(0, most.declarations)
    .flatMap(({ file, line, text }) => [
      paint("dim", `${oneLine(file, width)}:${line}`),
      `  ${oneLine(text, 2 * width)}`,
    ]);
  const fired = rules.map(({ rule, text, details }) => {
    const some = `${details.slice(0, most.details).join(", ")}${details.length > most.details ? ", …" : ""}`;
    const sentence = some === "" ? text : `${text.slice(0, -1)} (${oneLine(some, width)}).`;
    return `${paint("cyan", rule.padEnd(ruleWidth))}  ${wrap(sentence, ruleWidth + 2)}`;
  });
  const fsharp = [
    ...(first?.interop ? [paint("dim", `[<${oneLine(first.interop, width)}>]`)] : []),
    ...mappings.slice(0, most.mappings).map((mapping) => paint("green", signatureOf(mapping))),
  ];
  const sections = [
    section(
      `${oneLine(symbol, width)} in TypeScript`,
      written.length > 0
        ? [...written, ...rest(declarations, most.declarations)]
        : ["Nothing: Bindery adds it."],
    ),
    rules.length > 0 && section("Rules", fired),
    section("F#", [...fsharp, ...rest(mappings, most.mappings)]),
    section(
      "Losses",
      losses.length > 0 ? losses.flatMap((loss) => describeLoss(loss, paint)) : ["None."],
    ),
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}

/** Breaks text that starts at `column` into lines, and indents each further line to that column. */
function wrap(text: string, column: number): string {
  const lines = text.match(new RegExp(`\\S(.{0,${width - column - 1}}(?= |$)|\\S*)`, "g")) ?? [];
  return lines.join(`\n${" ".repeat(column)}`);
}

function signatureOf({ fsharp, modifiers }: Mapping): string {
  return oneLine(fsharp ?? "Not bound.", modifiers?.includes("derived") ? width : 2 * width);
}

function describeLoss(
  { kind, meaning, at, advice, override }: ExplainedLoss,
  paint: Paint,
): string[] {
  const places = `${at.slice(0, most.places).join(", ")}${at.length > most.places ? ` and ${at.length - most.places} more` : ""}`;
  return [
    paint("yellow", kind) +
      wrap(`${kind} at ${oneLine(places, width)}: ${meaning}`, 2).slice(kind.length),
    `  ${advice}${override ? ` ${paint("cyan", asYaml(override))}` : ""}`,
  ];
}

/** One line, to paste into the package's entry in the manifest. */
function asYaml(override: NonNullable<ExplainedLoss["override"]>): string {
  const lines = Object.entries(override).map(([key, value]) => {
    const some = Array.isArray(value)
      ? value.slice(0, most.places)
      : Object.fromEntries(Object.entries(value).slice(0, most.places));
    return `${key}: ${new Document(some, { flow: true }).toString({ lineWidth: 0 }).trim()}`;
  });
  return printable(lines.join(" "));
}
