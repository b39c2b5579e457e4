import type { TsAlias } from "../model/ts-tree.js";
import { expand } from "./heads.js";
import type { Head } from "../model/link-table.js";
import {
  lowerFunction,
  lowerNullable,
  type Nullable,
  settle,
  writtenNullish,
} from "./lower-type.js";
import { partsOf, structuralUnion, type UnionParts } from "./lower-union.js";
import { declare, headingOf, helper, type Lowering } from "./lowering.js";
import { declareUnion } from "./nominal-union.js";
import { argumentsOf, core, isCore, variablesOf } from "../model/fs-types.js";

export function lowerAlias(lowering: Lowering, alias: TsAlias): Head {
  if (lowering.recursive.has(alias.id)) return lowerRecursive(lowering, alias);
  if (alias.type.kind !== "union")
    return abbreviate(lowering, alias, lowerNullable(lowering, alias.type, "out"));
  const parts = partsOf(lowering, alias.type, "out");
  const type = structuralUnion(lowering, parts);
  const isNullish = parts.nullish.null ?? parts.nullish.undefined;
  // A name of its own gives the union's casts names too, where `OneOf` has only numbers.
  const isUnion = !type || (parts.types.length > 1 && !isCore(type, "U"));
  if (!isUnion) return abbreviate(lowering, alias, { type, ...parts.nullish });
  return {
    ...declareUnion(lowering, headingOf(alias), parts),
    nullish: isNullish ? parts.nullish : undefined,
  };
}

function abbreviate(lowering: Lowering, alias: TsAlias, nullable: Nullable): Head {
  const { type, ...nullish } = nullable;
  // A second name for a nullable union is that union, so that its cases can be reached through it.
  const target = alias.synonym && type.kind === "named" ? type : settle(lowering, nullable, "out");
  const used = variablesOf([type]);
  const variables = alias.typeParameters.filter((name) => used.includes(name));
  const heading = { ...headingOf(alias), kind: "abbreviation" as const, typeParameters: variables };
  lowering.declarations.set(
    alias.id,
    declare(heading, { target, positions: alias.synonym ? [] : [target] }),
  );
  const isNullish = (nullish.null ?? false) || (nullish.undefined ?? false);
  return {
    kind: "abbreviation",
    variables,
    keptArguments: variables.map((name) => alias.typeParameters.indexOf(name)),
    target: type,
    nullish: isNullish && !isCore(expand(lowering, type), "obj") ? nullish : undefined,
  };
}

function lowerRecursive(lowering: Lowering, alias: TsAlias): Head {
  const { type } = alias;
  const lambda = type.kind === "function" ? lowerFunction(lowering, type.signature) : undefined;
  if (lambda && !isCore(lambda, "Variadic")) {
    const args = argumentsOf(lambda);
    const [types, result] = isCore(lambda, "Func")
      ? [args.slice(0, -1), args.at(-1)]
      : [args, undefined];
    const parameters = types.map((each, index) => ({ name: `arg${index + 1}`, type: each }));
    const members = [
      helper({ name: "Invoke", form: "abstract", parameters, result: result ?? core("unit") }),
    ];
    lowering.declarations.set(
      alias.id,
      declare({ ...headingOf(alias), kind: "delegate" }, { members, positions: [lambda] }),
    );
    return { kind: "delegate", variables: alias.typeParameters };
  }
  const parts: UnionParts =
    type.kind === "union"
      ? partsOf(lowering, type, "out")
      : {
          nullish: {},
          literals: [],
          absorbed: [],
          types: [lowerNullable(lowering, type, "out").type],
        };
  return {
    ...declareUnion(lowering, headingOf(alias), parts),
    nullish: writtenNullish(lowering, alias.id),
    test: undefined,
  };
}
