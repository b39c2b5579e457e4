// A literal is the case of a union where the signature asks for one.
//
//   inc("1.2.3", "minor")   ->   inc("1.2.3", ReleaseType.Minor)
import type ts from "typescript";
import { core } from "../../../model/fs-types.js";
import type { TsLiteral } from "../../../model/ts-tree.js";
import { identifier, stringLiteral } from "../../../print/escape.js";
import { applied, atom, binary, called, type Code, dot } from "../code.js";
import { type Expected, giveUp, type Translation } from "../translation.js";
import { choicesOf, is, known, typeName } from "../types.js";

interface TemplateParts {
  texts: string[];
  holes: Code[];
}

export function literal(translation: Translation, value: TsLiteral, expected: Expected): Code {
  const choices = choicesOf(translation, expected.type);
  for (const type of choices) {
    const cases = type.kind === "named" ? translation.api.contentsOf(type.id).cases : undefined;
    const found = cases?.find((each) => each.value === value);
    if (found && type.kind === "named")
      return dot(atom(typeName(translation, type.id) ?? ""), identifier(found.name), type);
  }
  if (typeof value === "string") return stringCode(value);
  if (typeof value === "boolean") return atom(String(value), core("bool"));
  return numberCode(translation, value, expected);
}

/** Letters and symbols beyond ASCII stay as they are, to be read. */
export function stringCode(value: string): Code {
  const escaped = value.replace(/[^\p{L}\p{N}\p{S}\p{P} ]|["\\]/gu, (sign) => {
    const short = { "\n": "\\n", "\t": "\\t", "\r": "\\r" }[sign];
    return short ?? stringLiteral(sign).slice(1, -1);
  });
  return atom(`"${escaped}"`, core("string"));
}

/** An argument keeps the example's `1`. Anywhere else that would make a variable an `int`. */
function numberCode(translation: Translation, value: number, { type, isArgument }: Expected): Code {
  const isInteger = (value | 0) === value && !Object.is(value, -0);
  const isWhole = isInteger && isArgument && known(translation, type);
  const digits = Object.is(value, -0) ? "-0" : String(value).replace("Infinity", "infinity");
  const text = isWhole || /[.ei]/.test(digits) ? digits : `${digits}.0`;
  const result = core(isWhole && is(translation, type, "int") ? "int" : "float");
  return { text, form: text.startsWith("-") ? "application" : "atom", type: result };
}

export function regularExpression({ text }: ts.RegularExpressionLiteral): Code {
  const end = text.lastIndexOf("/");
  const namespace = "System.Text.RegularExpressions";
  // Fable makes every `Regex` global.
  const flags = Array.from(text.slice(end + 1).replace(/[gu]/g, ""), (flag) => {
    const name = { i: "IgnoreCase", m: "Multiline", s: "Singleline" }[flag];
    return `${namespace}.RegexOptions.${name ?? giveUp(`the regular expression flag ${flag}`)}`;
  });
  const args = [
    stringCode(text.slice(1, end)).text,
    ...(flags.length > 0 ? [flags.join(" ||| ")] : []),
  ];
  return called(atom(`${namespace}.Regex`), args, core("Regex"));
}

export function template(translation: Translation, node: ts.TemplateExpression): Code {
  const { texts, holes } = partsOf(translation, node);
  const parts = (): Code[] =>
    texts.flatMap((text, at) => {
      const hole = holes[at];
      return [...(text ? [stringCode(text)] : []), ...(hole ? [asText(translation, hole)] : [])];
    });
  return interpolate({ texts, holes }) ?? parts().reduce(joined);
}

export function interpolated(translation: Translation, node: ts.TemplateLiteral): Code | undefined {
  return interpolate(partsOf(translation, node));
}

function partsOf(translation: Translation, node: ts.TemplateLiteral): TemplateParts {
  if (!("head" in node)) return { texts: [node.text], holes: [] };
  const { head, templateSpans } = node;
  return {
    texts: [head, ...templateSpans.map((span) => span.literal)].map(({ text }) => text),
    holes: templateSpans.map(({ expression }) =>
      translation.expression(expression, { type: core("obj") }),
    ),
  };
}

/** Undefined if a hole has a sign that an interpolated string cannot hold there. */
function interpolate({ texts, holes }: TemplateParts): Code | undefined {
  if (holes.some(({ text }) => /["\n{}:,]/.test(text))) return undefined;
  const pieces = texts.map((text, at) => {
    const plain = stringCode(text).text.slice(1, -1).replace(/[{}%]/g, "$&$&");
    return holes[at] ? `${plain}{${holes[at].text}}` : plain;
  });
  return atom(`$"${pieces.join("")}"`, core("string"));
}

export function asText(translation: Translation, code: Code): Code {
  return is(translation, code.type, "string") ? code : applied("string", [code], core("string"));
}

/** `a + b + c` needs no parentheses. */
export function joined(left: Code, right: Code): Code {
  const isSum = left.form === "operator" && !left.text.includes("|>");
  return binary(isSum ? { ...left, form: "application" } : left, "+", right, core("string"));
}
