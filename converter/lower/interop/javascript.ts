// The JavaScript side of a member: imports, and templates for what Fable would not write by itself.
import type { TsAccess, TsLiteral, TsMember } from "../../model/ts-tree.js";
import type { FsAttribute, FsDeclaration } from "../../model/fs-tree.js";

export function emit(text: string): FsAttribute {
  return { name: "Emit", text };
}

/** Escapes what a template would take for a placeholder or a condition. */
export function jsLiteral(value: TsLiteral): string {
  const escape = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[${}\u2028\u2029]/g, escape);
}

export function isJsName(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name) && !/\$\d/.test(name);
}

export function jsMember(name: string): string {
  return isJsName(name) ? `.${name}` : `[${jsLiteral(name)}]`;
}

/** A member in JavaScript. `expression` is in terms of `$0`: the receiver, or what `root` imports. */
export interface Target {
  root?: FsAttribute;
  expression: string;
  /** Whether the first argument is the symbol that the member is keyed by. */
  takesSymbol: boolean;
}

export function targetOf(member: TsMember): Target {
  const { access } = member;
  const key = "key" in member ? member.key : undefined;
  const owner = ownerTarget(access);
  const takesSymbol = key?.symbol === "unique";
  const step = takesSymbol
    ? "[$1]"
    : key?.symbol
      ? `[Symbol${jsMember(key.name)}]`
      : key && !access
        ? jsMember(key.name)
        : "";
  return { ...owner, expression: owner.expression + step, takesSymbol };
}

/** What the access leads to, or the receiver if there is none. */
export function ownerTarget(access: TsAccess | undefined): Omit<Target, "takesSymbol"> {
  if (!access) return { expression: "$0" };
  const { from, path, unwrapDefault } = access;
  const [first = "default", ...rest] = path;
  // Fable turns a step `ToString` of an import into `toString`.
  if (!unwrapDefault && path.every(isJsName) && !rest.includes("ToString"))
    return { root: rootAttribute(from, path), expression: "$0" };
  const isRoot = isJsName(first) || first === "*";
  const root = rootAttribute(from, [isRoot ? first : from === undefined ? "globalThis" : "*"]);
  const start = unwrapDefault ? "($0.default ?? $0)" : "$0";
  return { root, expression: start + (isRoot ? rest : path).map(jsMember).join("") };
}

function rootAttribute(from: string | undefined, path: string[]): FsAttribute {
  const selector = path.join(".");
  return from === undefined
    ? { name: "Global", text: selector }
    : { name: "Import", selector, from };
}

/** Imports a value, and gives `template` its expression. */
export function importing(
  access: TsAccess,
  template = (value: string): string => value,
): FsAttribute[] {
  const { root, expression } = ownerTarget(access);
  const text = template(expression);
  return [...(root ? [root] : []), ...(text === "$0" ? [] : [emit(text)])];
}

/** A type's import cannot hold a template, so where Node and bundlers differ it is Node's. */
export function typeImport({ from, path, unwrapDefault }: TsAccess): FsAttribute {
  const [first, ...rest] = path;
  return rootAttribute(
    from,
    !unwrapDefault ? path : first === "*" ? ["default", ...rest] : ["default", ...path],
  );
}

/** Fable would compile a plain member of an extension or a union to a function of the binding. */
export function hasPlainMembers({ kind }: FsDeclaration): boolean {
  return kind !== "extension" && kind !== "union";
}
