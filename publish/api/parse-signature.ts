// The one parser of the F# text in `api.json`: signatures and attributes. The published file is all
// that is left of an old version, so the diff cannot use the converter's tree. Names stay as written,
// and `read-api.ts` resolves them.
import { named, type Type } from "./type.js";

export interface TypeSignature {
  kind: "interface" | "class" | "extension" | "union" | "enum" | "abbreviation" | "delegate";
  self: Type;
  bases: Type[];
  /** What an abbreviation stands for, or a delegate's parameters and result. */
  target?: Type;
}

export interface MemberSignature {
  /** Constructors and indexers are methods. A case has its payload as its result. */
  kind: "property" | "method" | "case";
  owner: Type;
  name: string;
  typeParameters: { variable: Type; constraint?: Type }[];
  parameters: Parameter[];
  result: Type;
  settable: boolean;
  /** The number of an enum's case. */
  value?: string;
  /** The text after the colon: `version: string -> bool`. Empty for a case. */
  typeText: string;
}

export interface Parameter {
  name: string;
  /** For a rest parameter, the type of one argument. */
  type: Type;
  optional: boolean;
  rest: boolean;
}

export interface Attribute {
  /** Without `Fable.Core.`, which is written only where the binding hides the short name. */
  name: string;
  /** As written, so a string keeps its quotes. */
  args: string[];
}

/** Parses `class Box<'T> inherit Shape` or `type Id = string`. Undefined if it is malformed. */
export function parseTypeSignature(text: string): TypeSignature | undefined {
  return unlessMalformed(() => new Parser(text).declaration());
}

/** Parses `Box<'T>.get: key: string -> 'T` or `Level.Low = 1`. Undefined if it is malformed. */
export function parseMemberSignature(text: string): MemberSignature | undefined {
  return unlessMalformed(() => new Parser(text).member());
}

/** Parses a mapping's `interop`: `Import("a", "b"); ParamObject(1)`. Malformed text is one name. */
export function parseAttributes(text = ""): Attribute[] {
  if (text === "") return [];
  return unlessMalformed(() => new Parser(text).attributes()) ?? [{ name: text, args: [] }];
}

function unlessMalformed<T>(parse: () => T): T | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

const token =
  /``.+?``|"(?:[^"\\]|\\.)*"|\[<System\.ParamArray>\]|'?[\p{L}_][\p{L}\p{N}_']*|-?\d+|->|:>|\[\]|\S/gu;
const kinds = ["interface", "class", "extension", "union", "enum"] as const;
const unit = named("unit");

/** Recursive descent. Throws a `SyntaxError` for malformed text. */
class Parser {
  private readonly tokens: string[];
  private at = 0;

  constructor(private readonly text: string) {
    this.tokens = text.match(token) ?? [];
  }

  declaration(): TypeSignature {
    if (this.take("type")) {
      const self = this.application();
      this.expect("=");
      if (!this.take("delegate"))
        return this.end({ kind: "abbreviation", self, bases: [], target: this.type() });
      this.expect("of");
      const { parameters, result } = this.arrow();
      const target = named("->", ...parameters.map(({ type }) => type), result);
      return this.end({ kind: "delegate", self, bases: [], target });
    }
    const kind = kinds.find((each) => this.take(each)) ?? this.fail();
    const self = this.application();
    const bases = this.take("inherit") ? this.list(",", () => this.type()) : [];
    return this.end({ kind, self, bases });
  }

  member(): MemberSignature {
    const path = [this.identifier()];
    while (this.take(".")) path.push(this.identifier());
    const generics = this.typeParameters();
    const hasGenericOwner = this.take(".");
    const name = hasGenericOwner ? this.identifier() : (path.pop() ?? "");
    const variables = hasGenericOwner ? generics.map(({ variable }) => variable) : [];
    const identity = {
      owner: named(path.join("."), ...variables),
      name,
      typeParameters: hasGenericOwner ? this.typeParameters() : generics,
    };
    if (this.take(":")) {
      const typeText = this.remainingText();
      const body = this.arrow();
      const settable = ["with", "get", ",", "set"].every((word) => this.take(word));
      return this.end({ ...identity, ...body, settable, typeText });
    }
    const result = this.take("of") ? this.tuple() : unit;
    const value = this.take("=") ? this.tokens[this.at++] : undefined;
    const body = { parameters: [], result, settable: false, value, typeText: "" };
    return this.end({ ...identity, kind: "case", ...body });
  }

  attributes(): Attribute[] {
    return this.end(this.list(";", () => this.attribute()));
  }

  private attribute(): Attribute {
    const name = this.dottedName().replace(/^Fable\.Core\./, "");
    if (!this.take("(")) return { name, args: [] };
    const args = this.list(",", () => this.argument());
    this.expect(")");
    return { name, args };
  }

  private argument(): string {
    const start = this.at;
    while (![",", ")"].includes(this.tokens[this.at] ?? ")")) this.at++;
    return this.tokens.slice(start, this.at).join("");
  }

  private typeParameters(): MemberSignature["typeParameters"] {
    if (!this.take("<")) return [];
    const names = this.list(",", () => this.identifier());
    const constraint = (): { name: string; base?: Type; only?: string } => {
      const name = this.identifier();
      if (this.take(":>")) return { name, base: this.type() };
      this.expect(":");
      return { name, only: (this.take("not") ? "not " : "") + this.identifier() };
    };
    const constraints = this.take("when") ? this.list("and", constraint) : [];
    this.expect(">");
    return names.map((name) => {
      const own = constraints.filter((each) => each.name === name);
      const only = own.find((each) => each.only)?.only;
      const variable = only === undefined ? named(name) : { ...named(name), only };
      return { variable, constraint: own.find(({ base }) => base)?.base };
    });
  }

  private arrow(): Pick<MemberSignature, "kind" | "parameters" | "result"> {
    const inputs = this.list("*", () => this.parameter());
    const [first] = inputs;
    if (!this.take("->")) return { kind: "property", parameters: [], result: first.type };
    const isEmpty = first.name === "" && first.type.name === "unit";
    return { kind: "method", parameters: isEmpty ? [] : inputs, result: this.type() };
  }

  private parameter(): Parameter {
    const rest = this.take("[<System.ParamArray>]");
    const optional = this.take("?");
    const name = this.tokens[this.at + 1] === ":" ? this.identifier() : "";
    if (name !== "") this.expect(":");
    const type = this.type();
    return { name, type: rest ? (type.args[0] ?? type) : type, optional, rest };
  }

  private tuple(): Type {
    const parts = this.list("*", () => this.type());
    return parts.length > 1 ? named("*", ...parts) : parts[0];
  }

  private type(): Type {
    let type = this.take("(") ? this.bracketed() : this.application();
    for (;;) {
      const suffix = ["option", "list", "[]"].find((each) => this.take(each));
      if (suffix === undefined) return type;
      type = named(suffix, type);
    }
  }

  private bracketed(): Type {
    const parts = this.list("->", () => this.tuple());
    this.expect(")");
    return parts.length > 1 ? named("->", ...parts) : parts[0];
  }

  private application(): Type {
    const name = this.dottedName();
    if (!this.take("<")) return named(name);
    const args = this.list(",", () => this.type());
    this.expect(">");
    return named(name, ...args);
  }

  private list<T>(separator: string, item: () => T): [T, ...T[]] {
    const items: [T, ...T[]] = [item()];
    while (this.take(separator)) items.push(item());
    return items;
  }

  private dottedName(): string {
    return this.list(".", () => this.identifier()).join(".");
  }

  private remainingText(): string {
    let end = 0;
    for (const read of this.tokens.slice(0, this.at))
      end = this.text.indexOf(read, end) + read.length;
    return this.text.slice(end).trimStart();
  }

  private identifier(): string {
    const text = this.tokens[this.at++] ?? "";
    return /^(``.|'?[\p{L}_])/u.test(text) ? text : this.fail();
  }

  private take(text: string): boolean {
    if (this.tokens[this.at] !== text) return false;
    this.at++;
    return true;
  }

  private expect(text: string): void {
    if (!this.take(text)) this.fail();
  }

  private end<T>(parsed: T): T {
    return this.at === this.tokens.length ? parsed : this.fail();
  }

  private fail(): never {
    throw new SyntaxError(`Unexpected "${this.tokens[this.at] ?? "end"}" in a signature.`);
  }
}
