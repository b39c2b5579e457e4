// F# expressions as text, with the parentheses and the indentation that keep their meaning.
import type { FsType } from "../../model/fs-tree.js";
import { core } from "../../model/fs-types.js";

export interface Code {
  /** Its later lines are indented relative to the column where it starts. */
  text: string;
  /**
   * From the tightest to the loosest: `x`, `x.f(y)`, `f x`, `x + y`, `x = y`, `fun x -> y`. A
   * comparison is apart because F# would take it for a named argument.
   */
  form: "atom" | "call" | "application" | "operator" | "comparison" | "open";
  /** Absent if only the F# compiler knows it. */
  type?: FsType;
  /** For `a.b(c).d()`: `a`, `.b(c)` and `.d()`, so that a long chain can take a line for each. */
  links?: string[];
}

const widestLine = 88;

export const unit: Code = { text: "()", form: "atom", type: core("unit") };

export function atom(text: string, type?: FsType): Code {
  return { text, form: "atom", type };
}

export function indented(text: string): string {
  return text.replace(/^(?=.)/gm, "    ");
}

/** Joins pieces on one line. The later lines of each stay under its first. */
export function inLine(...pieces: string[]): string {
  return pieces.reduce((joined, piece) => {
    const column = joined.length - joined.lastIndexOf("\n") - 1;
    return joined + piece.replace(/\n(?=.)/g, `\n${" ".repeat(column)}`);
  }, "");
}

/** The same, except that a list with a line for each item may close under the start of the line. */
export function followedBy(start: string, next: string): string {
  return /^(\[\|?|\{\|)\n/.test(next) ? start + next : inLine(start, next);
}

function fits(text: string): boolean {
  return text.length <= widestLine && !text.includes("\n");
}

/** `let x =` or `fun x ->` with what follows, on the same line if it fits. */
export function hanging(opening: string, body: string): string {
  const isOneLine = fits(`${opening} ${body}`) && !/^let\b|\/\//.test(body.replace(/"[^"]*"/g, ""));
  return isOneLine ? `${opening} ${body}` : `${opening}\n${indented(body)}`;
}

function within(code: Code, ...forms: Code["form"][]): string {
  if (forms.includes(code.form)) return code.text;
  return code.text.startsWith("fun ") ? `(${code.text})` : inLine("(", code.text, ")");
}

/** As the argument of an F# function: `f (g x)`. */
export const curried = (code: Code): string => within(code, "atom");
export const beforeDot = (code: Code): string => within(code, "atom", "call");
export const operand = (code: Code): string => within(code, "atom", "call", "application");
/** As an argument of a method, a field's value or an element of a list. */
export const item = (code: Code): string => within(code, "atom", "call", "application", "operator");

export function applied(name: string, args: Code[], type?: FsType): Code {
  const text = args.map(curried).reduce((start, next) => followedBy(`${start} `, next), name);
  return { text, form: "application", type };
}

export function binary(left: Code, sign: string, right: Code, type?: FsType): Code {
  const text = inLine(operand(left), ` ${sign} `, operand(right));
  return { text, form: sign === "=" ? "comparison" : "operator", type };
}

export function piped(code: Code, next: string, type?: FsType): Code {
  const start = code.links === undefined && code.text.includes("|> ") ? item(code) : operand(code);
  const flat = `${start} |> ${next}`;
  return { text: fits(flat) ? flat : `${start}\n${inLine("|> ", next)}`, form: "operator", type };
}

export function dot(receiver: Code, name: string, type?: FsType): Code {
  const { links = [beforeDot(receiver)] } = receiver;
  const form = receiver.form === "call" ? "call" : "atom";
  return chain([...links, `.${name}`], form, type);
}

/** `suffix` stands between the method and its arguments, as type arguments do. */
export function called(method: Code, args: string[], type?: FsType, suffix = ""): Code {
  const { links = [beforeDot(method)] } = method;
  const opening = `${links.at(-1) ?? ""}${suffix}(`;
  const flat = `${opening}${args.join(", ")})`;
  const last =
    fits(flat) || args.length === 0 ? flat : `${opening}\n${indented(args.join(",\n"))}\n)`;
  return chain([...links.slice(0, -1), last], "call", type);
}

function chain(links: string[], form: Code["form"], type: FsType | undefined): Code {
  const flat = links.join("");
  // Only a call ends a line, so that `a.b.c(d)` stays together.
  const steps = links.reduce<string[]>(
    (found, link) =>
      found.at(-1)?.endsWith(")") === false
        ? [...found.slice(0, -1), `${found.at(-1) ?? ""}${link}`]
        : [...found, link],
    [],
  );
  const [first = "", ...rest] = steps;
  const text = fits(flat) ? flat : [first, ...rest.map(indented)].join("\n");
  return { text, form, type, links };
}

/** `[ a; b ]`, or one on each line. */
export function bracketed(open: string, items: string[], close: string): string {
  const flat = items.length === 0 ? open + close : `${open} ${items.join("; ")} ${close}`;
  return fits(flat) ? flat : `${open}\n${indented(items.join("\n"))}\n${close}`;
}
