import ts from "../typescript.cjs";
import type { LossKind } from "../../model/losses.js";
import type { TsKeyword, TsType } from "../../model/ts-tree.js";
import { lost } from "../../model/ts-types.js";
import { type Checker, isErrorType } from "../checker/internals.js";
import { literalValue } from "../checker/type-facts.js";

const { TypeFlags } = ts;

const keywordFlags: [ts.TypeFlags, TsKeyword, LossKind?][] = [
  [TypeFlags.Any, "any"],
  [TypeFlags.Unknown, "any"],
  [TypeFlags.String, "string"],
  [TypeFlags.Number, "number"],
  [TypeFlags.Boolean, "boolean"],
  [TypeFlags.BigIntLike, "bigint"],
  [TypeFlags.ESSymbolLike, "symbol"],
  [TypeFlags.Undefined | TypeFlags.Void, "undefined"],
  [TypeFlags.Null, "null"],
  [TypeFlags.Never, "never"],
  [TypeFlags.NonPrimitive, "any", "any-object"],
  [TypeFlags.TemplateLiteral | TypeFlags.StringMapping, "string", "literal-widened"],
];

export function readPrimitive(checker: Checker, type: ts.Type): TsType | undefined {
  if (isErrorType(type)) return lost("unresolved");
  const value = literalValue(checker, type);
  if (value !== undefined) return { kind: "literal", value };
  const match = keywordFlags.find(([flags]) => type.flags & flags);
  return match && { kind: "keyword", name: match[1], ...(match[2] && { loss: match[2] }) };
}
