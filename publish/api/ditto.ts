// The lines of one type in `api.json` would each repeat its name. They have `~` for it instead, and
// `~!` for a tilde. Each of these objects takes the texts of one file in their order.
//
//   interface Ui.Box<'T>                          ->   interface Ui.Box<'T>
//   Ui.Box<'T>.With: source: Box<'T> -> Box<'T>   ->   ~.With: source: ~ -> ~

/** At the start of a path, `~` is the last path that was written whole, as a type's always is. */
export class PathDitto {
  private above = "";

  shorten(path: string, isType: boolean): string {
    if (!isType && this.above && path.startsWith(`${this.above}.`))
      return `~${path.slice(this.above.length)}`;
    this.above = path;
    return path.replace(/^~/, "~!");
  }

  restore(text: string): string {
    if (text.startsWith("~.")) return this.above + text.slice(1);
    this.above = text.replace(/^~!/, "~");
    return this.above;
  }
}

const letter = String.raw`[\p{L}\p{N}_']`;
const typeName = `${letter}+(?:<'[^<>~]*>)?`;
const owner = String.raw`((?:${letter}+\.)*(${typeName}))`;
const ofType = new RegExp(`^(?:interface|class|union|enum|type) ${owner}`, "u");
const ofMember = new RegExp(String.raw`^${owner}(?=\.)`, "u");
const mention = new RegExp(`(?<![.~]|${letter})${typeName}(?![.!<]|${letter})`, "gu");

/**
 * In a signature, `~` is the type that a signature last began with: in full at the start, and without
 * its module elsewhere. An _end_ is the part of a signature after its shared fields.
 */
export class SignatureDitto {
  private full = "";
  private short = "";

  shorten(signature: string): string {
    const above = this.full;
    const start = this.takeOwner(signature);
    return (
      (start && start === above ? "~" : start) + this.shortenEnd(signature.slice(start.length))
    );
  }

  restore(text: string): string {
    if (text.startsWith("~.")) return this.full + this.restoreEnd(text.slice(1));
    const start = this.takeOwner(text);
    return start + this.restoreEnd(text.slice(start.length));
  }

  shortenEnd(end: string): string {
    const escaped = end.replaceAll("~", "~!");
    if (!this.short || !end.includes(this.short)) return escaped;
    // At the very start, it could be taken for a part of the name before it.
    return escaped.replace(mention, (name, at: number) =>
      name === this.short && at > 0 ? "~" : name,
    );
  }

  restoreEnd(text: string): string {
    return text.replace(/~!?/g, (mark) => (mark === "~" ? this.short : "~"));
  }

  /** Gives the start that names a type, if any, and makes that type the current one. */
  private takeOwner(signature: string): string {
    const [start = "", full = this.full, short = this.short] =
      ofType.exec(signature) ?? ofMember.exec(signature) ?? [];
    [this.full, this.short] = [full, short];
    return start;
  }
}

/**
 * Overloads mostly differ in their parameters alone. `^` at the start of a signature is the name of the
 * one above, with its type parameters, and at the end it is that one's result.
 *
 *   ~.put: key: bool -> Entry, below ~.put: key: string -> Entry   ->   ^key: bool -> ^
 */
export class OverloadDitto {
  private name = "";
  private result = "";

  shortenStart(text: string): string {
    const above = this.name;
    this.name = nameOf(text);
    return above && above === this.name ? `^${text.slice(above.length)}` : text;
  }

  restoreStart(text: string): string {
    const whole = text.startsWith("^") ? this.name + text.slice(1) : text;
    this.name = nameOf(whole);
    return whole;
  }

  shortenEnd(text: string): string {
    const above = this.result;
    this.result = resultOf(text);
    return above && above === this.result ? `${text.slice(0, -above.length)}^` : text;
  }

  restoreEnd(text: string): string {
    const whole = text.endsWith(`${arrow}^`) ? text.slice(0, -1) + this.result : text;
    this.result = resultOf(whole);
    return whole;
  }
}

const arrow = " -> ";
const nameOf = (text: string): string => /^(?:[^:<]|<[^<>]*>)*: /.exec(text)?.[0] ?? "";

function resultOf(text: string): string {
  const at = text.lastIndexOf(arrow);
  return at < 0 ? "" : text.slice(at + arrow.length);
}

const parameterName = String.raw`(?<=: | \* )(\??\w+): `;
const parameter = new RegExp(
  String.raw`${parameterName}(.+?)(?= \* \??\w+: | \* $|${arrow}|$)`,
  "g",
);
const parameterAsAbove = new RegExp(String.raw`${parameterName}\^(?!!)`, "g");

/**
 * `^` as a parameter's type is that of its namesake in the overload above, and `^!` there is a caret.
 *
 *   ~.put: key: Key * ttl: int, below ~.put: key: Key * ttl: float   ->   ~.put: key: ^ * ttl: int
 */
export class ParameterDitto {
  /** Its text until its types are needed, which for most signatures they never are. */
  private above?: string | Map<string, string>;

  shorten(signature: string): string {
    const escaped = signature.replaceAll(": ^", ": ^!");
    if (this.above === undefined) return (this.above = escaped);
    const [above, own] = [this.typesAbove(), new Map<string, string>()];
    this.above = own;
    return escaped.replace(parameter, (whole, name: string, type: string) => {
      own.set(name, type);
      return above.get(name) === type ? `${name}: ^` : whole;
    });
  }

  restore(text: string): string {
    this.above = text.replace(
      parameterAsAbove,
      (_, name: string) => `${name}: ${this.typesAbove().get(name) ?? ""}`,
    );
    return this.above.replaceAll(": ^!", ": ^");
  }

  private typesAbove(): Map<string, string> {
    if (typeof this.above === "object") return this.above;
    const found = (this.above ?? "").matchAll(parameter);
    return (this.above = new Map(Array.from(found, ([, name = "", type = ""]) => [name, type])));
  }
}
