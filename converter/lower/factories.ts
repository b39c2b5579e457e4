// Option objects are built from named arguments, which Fable turns into one object literal.
import { limits } from "../model/limits.js";
import type { TsField, TsObject } from "../model/ts-tree.js";
import { conversion } from "./conversions.js";
import { emit, isJsName, jsLiteral } from "./emit.js";
import { withFieldOverloads } from "./field-overloads.js";
import { expand } from "./heads.js";
import { lowerNullable, lowerOptional, lowerType } from "./lower-type.js";
import { helper, type Lowering } from "./lowering.js";
import { freeName, isPatternName, isWritable } from "./member-names.js";
import type { FsMember, FsParameter } from "../model/fs-tree.js";
import { core, isCore, selfType } from "../model/fs-types.js";

/** A key is the argument's name, so one that F# cannot write is set through its property instead. */
export function hasArgument(field: TsField): boolean {
  return isWritable(field.name) && field.name !== "_" && field.name !== "base";
}

export function fieldParameters(lowering: Lowering, fields: readonly TsField[]): FsParameter[] {
  const parameters = fields.filter(hasArgument).map(({ name, type, ...field }) => {
    const optional =
      field.optional || isPatternName(name) || !!lowerNullable(lowering, type, "in").undefined;
    const lowered = optional ? lowerOptional(lowering, type) : lowerType(lowering, type, "in");
    return { name, optional, type: lowered };
  });
  const useful = parameters.filter(({ type }) => !isCore(expand(lowering, type), "unit"));
  return [
    ...useful.filter(({ optional }) => !optional),
    ...useful.filter(({ optional }) => optional),
  ];
}

export function isTag(field: TsField): boolean {
  return field.type.kind === "literal" && !field.optional;
}

export function factories(lowering: Lowering, source: TsObject, taken: Set<string>): FsMember[] {
  if (!source.fields) return [];
  const self = selfType(source);
  const parameters = fieldParameters(
    lowering,
    source.fields.filter((field) => !isTag(field)),
  );
  const tags = source.fields.flatMap((field) => {
    const key = isJsName(field.name) ? field.name : jsLiteral(field.name);
    return isTag(field) && field.type.kind === "literal"
      ? [`${key}: ${jsLiteral(field.type.value)}`]
      : [];
  });
  const hasArguments = parameters.length > 0;
  const template =
    hasArguments && tags.length === 0
      ? "$0"
      : `({ ${[...tags, ...(hasArguments ? ["...$0"] : [])].join(", ")} })`;
  const create = helper({
    name: freeName("Create", taken),
    attributes: [
      ...(hasArguments ? [{ name: "ParamObject", from: 0 } as const] : []),
      emit(template),
    ],
    parameters,
    result: self,
  });
  const { otherValues } = source;
  const members = [
    ...withFieldOverloads(lowering, create, 0),
    ...(otherValues
      ? [conversion(core("Dict", lowerType(lowering, otherValues, "out")), self)]
      : []),
  ];
  if (parameters.length < 2 || parameters.length > limits.repeatedFields) return members;
  const original = freeName("source", new Set(parameters.map(({ name }) => name)));
  const update = helper({
    name: freeName("With", taken),
    attributes: [{ name: "ParamObject", from: 1 }, emit("({ ...$0, ...$1 })")],
    parameters: [
      { name: original, type: self },
      ...parameters.map((each) => ({ ...each, optional: true })),
    ],
    result: self,
  });
  return [...members, update];
}
