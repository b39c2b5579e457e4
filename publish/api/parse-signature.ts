// Reads back the F# signatures of `api.json`. Names stay as they are written.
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
  /** Of a case of an enum. */
  value?: string;
}

export interface Parameter {
  name: string;
  /** For a rest parameter, the type of one argument. */
  type: Type;
  optional: boolean;
  rest: boolean;
}

const token = /``.+?``|\[<System\.ParamArray>\]|'?[\p{L}_][\p{L}\p{N}_']*|-?\d+|->|:>|\[\]|\S/gu;
const kinds = ["interface", "class", "extension", "union", "enum"] as const;
const unit = named("unit");

/** Throws a `SyntaxError` for text that is no signature. */
export class SignatureParser {
  private readonly tokens: string[];
  private at = 0;

  constructor(text: string) {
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
    const head = {
      owner: named(path.join("."), ...variables),
      name,
      typeParameters: hasGenericOwner ? this.typeParameters() : generics,
    };
    if (this.take(":")) {
      const body = this.arrow();
      const settable = ["with", "get", ",", "set"].every((word) => this.take(word));
      return this.end({ ...head, ...body, settable });
    }
    const result = this.take("of") ? this.tuple() : unit;
    const value = this.take("=") ? this.tokens[this.at++] : undefined;
    return this.end({ ...head, kind: "case", parameters: [], result, settable: false, value });
  }

  private typeParameters(): MemberSignature["typeParameters"] {
    if (!this.take("<")) return [];
    const names = this.list(",", () => this.identifier());
    const constraint = (): [string, Type] => {
      const name = this.identifier();
      this.expect(":>");
      return [name, this.type()];
    };
    const constraints = new Map(this.take("when") ? this.list("and", constraint) : []);
    this.expect(">");
    return names.map((name) => ({ variable: named(name), constraint: constraints.get(name) }));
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
    const name = this.list(".", () => this.identifier()).join(".");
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
