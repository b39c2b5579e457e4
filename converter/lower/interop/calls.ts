// The attributes of a method or a constructor: the least that makes Fable write the right call.
import type { FsAttribute, FsDeclaration, FsMember, JsCall } from "../../model/fs-tree.js";
import type { TsMember } from "../../model/ts-tree.js";
import type { TypeTable } from "../../model/type-info.js";
import { expandsTo } from "../type-queries.js";
import {
  emit,
  importing,
  isJsName,
  jsLiteral,
  jsMember,
  type Target,
  targetOf,
} from "./javascript.js";

export function callAttributes(
  types: TypeTable,
  owner: FsDeclaration,
  { name }: FsMember,
  from: TsMember,
  js: JsCall,
): FsAttribute[] {
  if (from.kind === "constructor") return constructorAttributes(owner);
  const target = targetOf(from);
  const root = target.root ? [target.root] : [];
  if (js.fixedArguments.length > 0) return [...root, callTemplate(from, target, js)];
  if (target.expression === "$0") {
    if (from.kind === "construct") return [...root, { name: "EmitConstructor" }];
    if (from.access) return root;
  }
  if (from.kind === "method" && !from.access && !from.key.symbol) {
    // Fable would compile a plain extension member to a function of the binding.
    const isPlain = owner.kind !== "extension" && target.expression === `$0${jsMember(name)}`;
    if (isPlain && !wrapsNull(types, js)) return [];
    if (isJsName(from.key.name)) return [{ name: "EmitMethod", text: from.key.name }];
  }
  return [...root, callTemplate(from, target, js)];
}

/** The class's own import is Node's, so where bundlers differ each constructor finds the class itself. */
function constructorAttributes({ from }: FsDeclaration): FsAttribute[] {
  if (!from?.access?.unwrapDefault || from.form !== "class") return [];
  return importing(from.access, (value) => `new ${value}($1...)`);
}

/** Without a template, Fable wraps a `null` that is given for an optional `obj` or generic argument. */
function wrapsNull(types: TypeTable, { parameters }: JsCall): boolean {
  return parameters.some(
    ({ type, optional }) => optional && (type.kind === "variable" || expandsTo(types, type, "obj")),
  );
}

function callTemplate(
  { kind }: TsMember,
  { expression, takesSymbol }: Target,
  { fixedArguments, parameters }: JsCall,
): FsAttribute {
  let next = takesSymbol ? 2 : 1;
  const args = fixedArguments.map((text) => (text === undefined ? `$${next++}` : jsLiteral(text)));
  if (next <= parameters.length) args.push(`$${next}...`);
  const callee = kind === "construct" ? `new (${expression})` : expression;
  return emit(`${callee}(${args.join(", ")})`);
}
