// From a TypeScript type to an F# type. With `unions.ts`, this is the recursion over types.
import type { CoreName, FsType } from "../../model/fs-tree.js";
import { core, delegateOf, isCore, substitute, withLoss, withRule } from "../../model/fs-types.js";
import { isExternal } from "../../model/names/external-id.js";
import { limits } from "../../model/limits.js";
import type { TsBuiltin, TsKeyword, TsSignature, TsType } from "../../model/ts-tree.js";
import { asArrayInput } from "../type-queries.js";
import { isRedundantBareName } from "./bare-names.js";
import { primitiveOf } from "./unions/literals.js";
import { addNullish, type Nullable, writtenNullish } from "./nullish.js";
import type { Direction, Translator } from "./translator.js";
import { translateUnion } from "./unions/unions.js";

const keywords: Record<TsKeyword, FsType> = {
  any: withRule(core("obj"), "any"),
  string: core("string"),
  number: withRule(core("float"), "number"),
  boolean: core("bool"),
  bigint: core("bigint"),
  symbol: core("Symbol"),
  undefined: withRule(core("unit"), "void"),
  never: withRule(core("unit"), "void"),
  null: withLoss(core("obj"), "only-null"),
};

/** Any other is `JS.<its name>`. */
const renamedBuiltins: Partial<Record<TsBuiltin, CoreName>> = {
  Date: "DateTime",
  RegExp: "Regex",
  Error: "exn",
  Function: "Delegate",
  Constructor: "Constructor",
  Iterable: "seq",
  JsxElement: "JSX.Element",
};

export function translateType(translator: Translator, type: TsType, direction: Direction): FsType {
  return addNullish(translator, translateNullable(translator, type, direction), direction);
}

export function translateNullable(
  translator: Translator,
  type: TsType,
  direction: Direction,
): Nullable {
  const nullable =
    type.kind === "union"
      ? translateUnion(translator, type, direction)
      : type.kind === "reference"
        ? translateReference(translator, type.id, type.args)
        : { type: translatePlain(translator, type, direction) };
  const isInput = direction === "in" && type.kind === "reference";
  const list = isInput ? asArrayInput(translator, nullable.type) : undefined;
  const translated = list ? withRule(list, "array-like") : nullable.type;
  const marked = type.isBound ? { ...translated, isBound: true } : translated;
  return { ...nullable, type: withLoss(marked, type.loss) };
}

function translatePlain(
  translator: Translator,
  type: Exclude<TsType, { kind: "union" | "reference" }>,
  direction: Direction,
): FsType {
  const translate = (each: TsType): FsType => translateType(translator, each, direction);
  switch (type.kind) {
    case "keyword":
      // With a loss, `any` is not what the author wrote.
      return type.name === "any" && type.loss ? core("obj") : keywords[type.name];
    case "literal":
      return primitiveOf(type.value);
    case "parameter":
      return { kind: "variable", name: type.name };
    case "builtin": {
      const name = renamedBuiltins[type.name] ?? (`JS.${type.name}` as CoreName);
      return withRule(core(name, ...type.args.map(translate)), "builtin");
    }
    case "array":
      return withRule(core("ResizeArray", translate(type.element)), "array");
    case "tuple":
      return withRule(core("tuple", ...type.elements.map(translate)), "tuple");
    case "dictionary":
      return withRule(core("Dict", translate(type.value)), "dictionary");
    case "function":
      return translateFunction(translator, type.signature);
  }
}

function translateReference(translator: Translator, id: string, tsArgs: TsType[]): Nullable {
  const all = tsArgs.map((each) => translateType(translator, each, "out"));
  if (translator.isRecursive(id))
    return { type: { kind: "named", id, args: all }, ...writtenNullish(translator, id) };
  const { keptArguments, nullish, target, variables, isStandIn, isElement } = translator.infoOf(id);
  if (isElement) return { type: withLoss(core("JSX.Element"), "jsx-element") };
  const args = keptArguments ? all.filter((_, index) => keptArguments.includes(index)) : all;
  const rule = isExternal(id) ? "mapped" : translator.linked.has(id) ? "linked" : undefined;
  // `type Name = string | null` abbreviates `string option`, which is wrong where `null` is sent.
  if (nullish && target) {
    const type = substitute(target, variables, args);
    return { type: rule === "mapped" ? withRule(type, rule) : type, ...nullish };
  }
  if (target && isRedundantBareName(translator, id)) return { type: target };
  const type: FsType = { kind: "named", id, args, rule };
  return { type: withLoss(type, isStandIn ? "stand-in" : undefined), ...nullish };
}

/**
 * `(a: string, b: number) => boolean` is `Func<string, float, bool>`. An F# function would stay
 * curried inside a union or as a result.
 */
export function translateFunction(translator: Translator, signature: TsSignature): FsType {
  const result = translateType(translator, signature.result, "in");
  const rest = signature.parameters.find((each) => each.rest);
  const fixed = signature.parameters.filter((each) => !each.rest);
  // A delegate with `ParamArray` would receive only the first argument.
  if (rest && fixed.length === 0) {
    const argument = translateType(translator, rest.type, "out");
    return withRule(core("Variadic", argument, result), "variadic");
  }
  const parameters = fixed.slice(0, limits.delegateParameters).map(({ type, optional }) => {
    const nullable = translateNullable(translator, type, "out");
    return addNullish(translator, optional ? { ...nullable, undefined: true } : nullable, "out");
  });
  const isNarrowed = parameters.length < signature.parameters.length;
  while (isCore(parameters.at(-1), "unit")) parameters.pop();
  const delegate: FsType = {
    ...delegateOf(parameters, result),
    ...(signature.hasReceiver && { hasReceiver: true }),
    rule: "callback",
  };
  return withLoss(delegate, isNarrowed ? "callback-narrowed" : undefined);
}
