// A lambda takes all the arguments that its delegate declares.
//
//   app.get("/", (request) => …)   ->   app.get("/", (fun request _ _ -> …))
import ts from "../../../read/typescript.cjs";
import { partsOf } from "../../../lower/type-queries.js";
import type { FsType } from "../../../model/fs-tree.js";
import { argumentsOf, core, isCore } from "../../../model/fs-types.js";
import { type FunctionValue, ownDescendants } from "../../syntax.js";
import { applied, atom, type Code, hanging, indented, piped } from "../code.js";
import { annotation } from "../syntax/annotations.js";
import { bindPattern } from "../syntax/patterns.js";
import {
  type Expected,
  freshName,
  giveUp,
  type Reference,
  type Translation,
} from "../translation.js";
import { choicesOf, inside, is, unknown } from "../types.js";

export interface Callback {
  parameters: FsType[];
  result: FsType;
}

/** The signatures of the delegates that the type is, or takes in its place. */
export function callbacksOf(translation: Translation, type: FsType | undefined): Callback[] {
  const { api } = translation;
  return choicesOf(translation, type).flatMap((each): Callback[] => {
    const args = argumentsOf(each);
    if (isCore(each, "Action")) return [{ parameters: args, result: core("unit") }];
    if (isCore(each, "Func", "function"))
      return [{ parameters: args.slice(0, -1), result: args.at(-1) ?? unknown }];
    if (each.kind !== "named") return [];
    if (api.infoOf(each.id).kind !== "delegate")
      return callbacksOf(translation, partsOf(api, each, ({ lambda }) => lambda && [lambda])?.[0]);
    const signatures = api.membersOf(each, () => true);
    return signatures.map(({ parameters, result }) => ({
      parameters: parameters.map((one) => one.type),
      result,
    }));
  });
}

/** Of a union's delegates, the one that TypeScript took, or else the first with enough parameters. */
function callbackFor(
  translation: Translation,
  node: ts.Expression,
  { type }: Expected,
  arity: number,
): Callback | undefined {
  const { checker } = translation;
  const context = ts.isMethodDeclaration(node) ? undefined : checker.getContextualType(node);
  const [signature] = context ? checker.getNonNullableType(context).getCallSignatures() : [];
  const enough = callbacksOf(translation, type).filter(
    ({ parameters }) => parameters.length >= arity,
  );
  const variadic = choicesOf(translation, type).find((each) => isCore(each, "Variadic"));
  const [element = unknown, result = unknown] = variadic ? argumentsOf(variadic) : [];
  return (
    enough.find(({ parameters }) => parameters.length === signature?.parameters.length) ??
    enough[0] ??
    (variadic && { parameters: Array.from({ length: arity }, () => element), result })
  );
}

export function lambda(translation: Translation, node: FunctionValue, expected: Expected): Code {
  const arity = parametersOf(node).length;
  const isOwnFunction = is(translation, expected.type, "function");
  const callback = callbackFor(translation, node as ts.Expression, expected, arity);
  if (isOwnFunction && !callback) giveUp("a built-in's callback with an index");
  const { parameters, body } = functionParts(translation, node, callback);
  return { text: hanging(`fun ${parameters} ->`, body), form: "open", type: core("function") };
}

/** A function of the example's own where a delegate with more parameters is wanted. */
export function passedFunction(
  translation: Translation,
  { name, parameters }: Reference & { kind: "function" },
  node: ts.Expression,
  expected: Expected,
): Code {
  const callback = callbackFor(translation, node, expected, parameters.length);
  if (!callback || callback.parameters.length === parameters.length)
    return atom(name, core("function"));
  const names = parameters.map(() => freshName(translation, "value"));
  const all = callback.parameters.map((_, at) => names[at] ?? "_");
  const call = applied(
    name,
    (names.length > 0 ? names : ["()"]).map((each) => atom(each)),
  );
  return { text: `fun ${all.join(" ")} -> ${call.text}`, form: "open", type: core("function") };
}

export function parametersOf({ parameters }: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return parameters.filter(({ name }) => name.getText() !== "this");
}

/** The parameters and the body of a lambda or a `let`. */
export function functionParts(
  outer: Translation,
  node: FunctionValue | ts.FunctionDeclaration,
  callback?: Callback,
): { parameters: string; body: string } {
  if (node.asteriskToken) giveUp("a generator");
  const translation = { ...outer, awaited: undefined };
  const opening: string[] = [];
  const written = parametersOf(node).map((each, at) => {
    if (each.dotDotDotToken) giveUp("a rest parameter");
    if (each.initializer ?? each.questionToken) giveUp("an optional parameter");
    const declared = each.type && annotation(translation, each.type);
    const { pattern, lines } = bindPattern(
      translation,
      each.name,
      declared?.type ?? callback?.parameters[at],
    );
    opening.push(...lines);
    return declared ? `(${pattern}: ${declared.text})` : pattern;
  });
  const unused = callback?.parameters.slice(written.length).map(() => "_") ?? [];
  const declared =
    node.type && !ts.isTypePredicateNode(node.type)
      ? annotation(translation, node.type).type
      : undefined;
  const body = functionBody(translation, node, declared ?? callback?.result);
  return {
    parameters: [...written, ...unused].join(" ") || "()",
    body: [...opening, body].join("\n"),
  };
}

export function functionBody(
  translation: Translation,
  node: FunctionValue | ts.FunctionDeclaration,
  type: FsType | undefined,
): string {
  const body = node.body ?? giveUp("a function without a body");
  const statements = ts.isBlock(body) ? body.statements : [ts.factory.createReturnStatement(body)];
  const isAsync = !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async);
  const promised = choicesOf(translation, type)
    .map((each) => inside(translation, each, "JS.Promise"))
    .find(Boolean);
  const wanted = isAsync && promised ? promised : type;
  const returnsValue =
    !ts.isBlock(body) ||
    ownDescendants(body).some((each) => ts.isReturnStatement(each) && each.expression);
  const result = returnsValue && !is(translation, wanted, "unit") ? { type: wanted } : undefined;
  const text = translation.block(statements, { isAsync, isLast: true, result });
  if (!isAsync) return text;
  return started(text, is(translation, type, "unit") ? "StartImmediate" : "StartAsPromise");
}

export function started(block: string, how: "StartImmediate" | "StartAsPromise"): string {
  return piped(atom(`async {\n${indented(block)}\n}`), `Async.${how}`).text;
}
