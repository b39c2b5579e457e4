// `type Id = string` is an abbreviation. An alias of a union, or of itself, may need a real type.
import type { FsType } from "../../model/fs-tree.js";
import { isCore, splitDelegate, variablesOf } from "../../model/fs-types.js";
import type { TsAlias } from "../../model/ts-tree.js";
import type { TypeInfo } from "../../model/type-info.js";
import { headingOf, makeDeclaration, makeMember } from "../nodes.js";
import { expandsTo } from "../type-queries.js";
import { declareUnion, type UnionParts } from "./unions/declared-unions.js";
import { inlineUnion } from "./unions/inline-unions.js";
import { addNullish, type Nullable, writtenNullish } from "./nullish.js";
import { declare, type Translator } from "./translator.js";
import { translateFunction, translateNullable } from "./types.js";
import { unionParts } from "./unions/unions.js";

export function translateAlias(translator: Translator, alias: TsAlias): TypeInfo {
  if (translator.isRecursive(alias.id)) return translateRecursive(translator, alias);
  if (alias.type.kind !== "union")
    return abbreviate(translator, alias, translateNullable(translator, alias.type, "out"));
  const parts = unionParts(translator, alias.type, "out");
  const inline = inlineUnion(translator, parts);
  // A type of its own has casts such as `AsCircle`, where `OneOf` has only `AsFirst`.
  if (inline && (parts.types.length <= 1 || isCore(inline, "U", "MaybePromise")))
    return abbreviate(translator, alias, { type: inline, ...parts.nullish });
  const isNullish = parts.nullish.null ?? parts.nullish.undefined;
  return {
    ...declareUnion(translator, headingOf(alias), parts),
    nullish: isNullish ? parts.nullish : undefined,
  };
}

function abbreviate(translator: Translator, alias: TsAlias, nullable: Nullable): TypeInfo {
  const { type, ...nullish } = nullable;
  // A second name for a union stays that union, not an option of it, so that it has the cases too.
  const target =
    alias.synonym && type.kind === "named" ? type : addNullish(translator, nullable, "out");
  // F# refuses an abbreviation with a type parameter that it does not use.
  const used = variablesOf([type]);
  const variables = alias.typeParameters.filter((name) => used.includes(name));
  const declaration = makeDeclaration(headingOf(alias), {
    kind: "abbreviation",
    typeParameters: variables,
    target,
    positions: alias.synonym ? [] : [target],
    rules: [
      { rule: "abbreviation" },
      ...(alias.name.sameAs ? [{ rule: "default-arguments" } as const] : []),
    ],
  });
  const isNullish = (nullish.null ?? false) || (nullish.undefined ?? false);
  return declare(translator, declaration, {
    kind: "abbreviation",
    variables,
    keptArguments: variables.map((name) => alias.typeParameters.indexOf(name)),
    target: type,
    nullish: isNullish && !expandsTo(translator, type, "obj") ? nullish : undefined,
  });
}

/** F# refuses a cyclic abbreviation, so a function type is a delegate and any other a union. */
function translateRecursive(translator: Translator, alias: TsAlias): TypeInfo {
  const { type } = alias;
  const lambda =
    type.kind === "function" ? translateFunction(translator, type.signature) : undefined;
  if (lambda && !isCore(lambda, "Variadic")) return declareDelegate(translator, alias, lambda);
  const parts: UnionParts =
    type.kind === "union"
      ? unionParts(translator, type, "out")
      : {
          nullish: {},
          literals: [],
          absorbed: [],
          types: [translateNullable(translator, type, "out").type],
        };
  return {
    ...declareUnion(translator, headingOf(alias), parts),
    nullish: writtenNullish(translator, alias.id),
    test: undefined,
  };
}

function declareDelegate(translator: Translator, alias: TsAlias, lambda: FsType): TypeInfo {
  const [types, result] = splitDelegate(lambda);
  const invoke = makeMember({
    name: "Invoke",
    form: "abstract",
    parameters: types.map((type, index) => ({ name: `arg${index + 1}`, type })),
    result,
  });
  const declaration = makeDeclaration(headingOf(alias), {
    kind: "delegate",
    members: [invoke],
    positions: [lambda],
    rules: [{ rule: "recursive-callback" }],
  });
  return declare(translator, declaration, { kind: "delegate", variables: alias.typeParameters });
}
