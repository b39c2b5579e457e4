// The attributes of a method or a constructor: the least that makes Fable write the right call.
import type { FsAttribute, FsDeclaration, FsMember, JsCall } from "../../model/fs-tree.js";
import { checked } from "../../model/templates.js";
import type { TsMember } from "../../model/ts-tree.js";
import type { TypeTable } from "../../model/type-info.js";
import { expandsTo } from "../type-queries.js";
import {
  emit,
  hasPlainMembers,
  importing,
  isJsName,
  jsLiteral,
  jsMember,
  targetOf,
  type Target,
} from "./javascript.js";

export function callAttributes(
  types: TypeTable,
  owner: FsDeclaration,
  member: FsMember,
  from: TsMember,
  js: JsCall,
): FsAttribute[] {
  if (from.kind === "constructor") return constructorAttributes(owner);
  const target = targetOf(from);
  const root = target.root ? [target.root] : [];
  if (js.fixedArguments.length > 0 || js.lastArgument)
    return [...root, callTemplate(from, target, js, member)];
  if (target.expression === "$0") {
    if (from.kind === "construct") return [...root, { name: "EmitConstructor" }];
    if (from.access) return root;
  }
  if (from.kind === "method" && !from.access && !from.key.symbol) {
    const isPlain = hasPlainMembers(owner) && target.expression === `$0${jsMember(member.name)}`;
    if (isPlain && !wrapsNull(types, js)) return [];
    if (isJsName(from.key.name)) return [{ name: "EmitMethod", text: from.key.name }];
  }
  return [...root, callTemplate(from, target, js, member)];
}

/**
 * The class's own import is Node's, so where bundlers load another build each constructor finds the
 * class itself. Nowhere else, since Fable does not extend a class whose constructor has a template.
 */
function constructorAttributes({ from }: FsDeclaration): FsAttribute[] {
  if (!from?.access?.isDual || from.form !== "class") return [];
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
  { fixedArguments, parameters, lastArgument }: JsCall,
  { firstField }: FsMember,
): FsAttribute {
  let next = takesSymbol ? 2 : 1;
  const args = fixedArguments.map((text) => (text === undefined ? `$${next++}` : jsLiteral(text)));
  if (lastArgument) {
    const last = firstField === undefined ? next : firstField + 1;
    while (next < last) args.push(`$${next++}`);
    args.push(passing(`$${last}`, lastArgument));
  } else if (next <= parameters.length) args.push(`$${next}...`);
  const callee = kind === "construct" ? `new (${expression})` : expression;
  return emit(`${callee}(${args.join(", ")})`);
}

function passing(argument: string, how: NonNullable<JsCall["lastArgument"]>): string {
  // Fable makes a `FormattableString` with a tag of its own, so `strs` is JavaScript's own array.
  if (how.kind === "template") return `...((text) => [text.strs, ...text.args])(${argument})`;
  return how.selectors.reduce((inner, { field, value, isWanted }) => {
    const given = `value${jsMember(field)}`;
    const condition = isWanted
      ? `${given} === undefined || ${given} === ${jsLiteral(value)}`
      : `${given} !== ${jsLiteral(value)}`;
    const message = `This call takes ${field} ${isWanted ? "only" : "not"} as ${JSON.stringify(value)}, since its value decides the type of the result. Leave it out, or pass an options object.`;
    return checked(inner, condition, jsLiteral(message));
  }, argument);
}
