// F# infers no argument types for a lambda in a `ParamArray`. So a rest parameter of callbacks is
// also offered as exactly one, with the defaults of the signature's type parameters.
//
//   get(path, ...handlers: Handler[])   →   also get(path, handlers: Handler)
import type ts from "typescript";
import { groupBy } from "../../../common/collections.js";
import type { TsSignature, TsType } from "../../model/ts-tree.js";
import { anyFlags, isOnlyCallable, nullishFlags, typeArgumentsOf } from "../checker/type-facts.js";
import { structureOf } from "../names/structure.js";
import type { Reader } from "../reader.js";
import { instantiate, type Overload } from "./overload.js";
import { chooseArguments } from "./type-parameters.js";

/** One for each number of arguments: overloads that disagree on a lambda's types give it none. */
export function singleCallbacks(reader: Reader, overloads: Overload[]): Overload[] {
  const withRest = overloads.filter((each) => restCallback(reader, each));
  return [...groupBy(withRest, ({ parameters }) => parameters.length).values()].flatMap((group) => {
    const chosen = group.find((each) => hasPlainDefaults(reader, each)) ?? group[0];
    const defaults = chooseArguments(reader.checker, chosen.typeParameters, (each) =>
      each.getDefault(),
    );
    const filled = instantiate(reader.checker, chosen, defaults);
    const [last, type] = [filled.parameters.at(-1), restCallback(reader, filled)];
    if (!last || !type || filled.parameters.some(({ optional }) => optional)) return [];
    const single = { ...last, type, hint: undefined, rest: false };
    return [{ ...filled, parameters: [...filled.parameters.slice(0, -1), single] }];
  });
}

function restCallback({ checker }: Reader, { parameters }: Overload): ts.Type | undefined {
  const last = parameters.at(-1);
  const [element] =
    last?.rest && checker.isArrayType(last.type) ? typeArgumentsOf(checker, last.type) : [];
  const [signature, ...others] = element?.getCallSignatures() ?? [];
  const hasArguments = others.length === 0 && !!signature?.parameters.length;
  return element && hasArguments && isOnlyCallable(checker, element) ? element : undefined;
}

function hasPlainDefaults(reader: Reader, { typeParameters }: Overload): boolean {
  return typeParameters.every((parameter) => {
    const fallback = parameter.getDefault();
    const mentioned = fallback ? structureOf(reader, fallback).parameters : typeParameters;
    return !mentioned.some((each) => typeParameters.includes(each));
  });
}

/**
 * TypeScript takes a handler that is written for a supertype of its arguments, as middleware is,
 * but F# takes only the exact delegate. So if their result is not used,
 * `get(path, ...handlers: Handler[])` is also offered as `get(path, ...handlers: Function[])`.
 */
export function withAnyHandlers(single: TsSignature, overload: Overload): TsSignature[] {
  const result = overload.parameters.at(-1)?.type.getCallSignatures()[0]?.getReturnType();
  const handler = single.parameters.at(-1);
  if (!result || !handler || !(result.flags & (anyFlags | nullishFlags))) return [single];
  const type: TsType = { kind: "builtin", name: "Function", args: [] };
  const parameters = [...single.parameters.slice(0, -1), { ...handler, type, rest: true }];
  return [single, { ...single, parameters }];
}
