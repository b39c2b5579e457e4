// A lambda takes all the arguments that its delegate declares, unless an overload takes fewer.
//
//   app.get("/", (request) => …)   ->   app.get("/", (fun request _ _ -> …))
import ts from "../../../read/typescript.cjs";
import { partsOf } from "../../../lower/type-queries.js";
import type { FsType } from "../../../model/fs-tree.js";
import { argumentsOf, core, isCore, requiredParameters } from "../../../model/fs-types.js";
import { type FunctionValue, ownDescendants } from "../../syntax.js";
import { applied, atom, called, type Code, hanging, indented, piped, unit } from "../code.js";
import { identifier } from "../../../print/escape.js";
import { valueOf } from "../references.js";
import { annotation, annotationIfAny } from "../syntax/annotations.js";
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
    if (isCore(each, "Func", "function") && args.length > 0)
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
  { type, shorterLambdas = [] }: Expected,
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
  const whole =
    enough.find(({ parameters }) => parameters.length === signature?.parameters.length) ??
    enough[0] ??
    (variadic && { parameters: Array.from({ length: arity }, () => element), result });
  const count = shorterLambdas.find((each) => each >= arity);
  return whole && { ...whole, parameters: whole.parameters.slice(0, count) };
}

export function lambda(translation: Translation, node: FunctionValue, expected: Expected): Code {
  const arity = parametersOf(node).length;
  const isOwnFunction = is(translation, expected.type, "function");
  const callback = callbackFor(translation, node as ts.Expression, expected, arity);
  if (isOwnFunction && !callback) giveUp("a built-in's callback with an index");
  const { parameters, body } = functionParts(translation, node, callback);
  return { text: hanging(`fun ${parameters} ->`, body), form: "open", type: core("function") };
}

/** Where a callback is wanted, a function or a method is called from a lambda. */
export function passedOn(
  translation: Translation,
  reference: Reference,
  node: ts.Expression,
  expected: Expected,
): Code | undefined {
  const members = reference.kind === "members" ? reference.members : [];
  const method = members.some(({ kind }) => kind === "property") ? undefined : members[0];
  const own = reference.kind === "function" ? reference.parameters : undefined;
  const count = own?.length ?? (method && requiredParameters(method).length);
  const isConsole = reference.kind === "built-in" && reference.key.startsWith("console.");
  const callback =
    count === undefined && !isConsole
      ? undefined
      : callbackFor(translation, node, expected, count ?? 0);
  if (!callback) return undefined;
  // JavaScript also passes a value that the method marks as optional, as in `isNumber(value?)`.
  const passed = count === 0 && method?.parameters[0]?.optional ? 1 : count;
  const wanted = callback.parameters
    .slice(0, passed)
    .map((_, at) => method?.parameters[at]?.name ?? "value");
  const names = wanted.map((name) => identifier(freshName(translation, name)));
  const target = valueOf(translation, reference, node);
  const call = own
    ? applied(target.text, names.length > 0 ? names.map((each) => atom(each)) : [unit])
    : called(target, names);
  const isDropped =
    is(translation, callback.result, "unit") && method && !is(translation, method.result, "unit");
  const parameters = callback.parameters.map((_, at) => names[at] ?? "_").join(" ") || "()";
  const text = hanging(`fun ${parameters} ->`, (isDropped ? piped(call, "ignore") : call).text);
  return { text, form: "open", type: core("function") };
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
    const declared = callback?.parameters[at]
      ? annotationIfAny(translation, each.type)
      : each.type && annotation(translation, each.type);
    const { pattern, lines } = bindPattern(
      translation,
      each.name,
      declared?.type ?? callback?.parameters[at],
    );
    opening.push(...lines);
    return declared ? `(${pattern}: ${declared.text})` : pattern;
  });
  const unused = callback?.parameters.slice(written.length).map(() => "_") ?? [];
  const declared = annotationIfAny(translation, node.type)?.type;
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
  const isShort = block.length < 50 && !/\n|\/\//.test(block);
  return piped(
    atom(isShort ? `async { ${block} }` : `async {\n${indented(block)}\n}`),
    `Async.${how}`,
  ).text;
}
