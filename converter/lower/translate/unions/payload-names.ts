// A union's case that holds a type is named after it: `number | Date` has `Number` and `Date`.
import type { CoreName, FsType } from "../../../model/fs-tree.js";
import { argumentsOf } from "../../../model/fs-types.js";
import { pascalCase } from "../../../model/words.js";
import { legalCaseNames, startingUpperCase } from "../../names/case-names.js";
import { erasedKey } from "../../type-queries.js";
import type { Translator } from "../translator.js";

const coreNames: Partial<Record<CoreName, string>> = {
  obj: "Object",
  float: "Number",
  bool: "Boolean",
  bigint: "BigInt",
  exn: "Error",
  seq: "Iterable",
  ResizeArray: "Array",
  Func: "Function",
  Action: "Function",
  Delegate: "Function",
  Variadic: "Function",
  DateTime: "Date",
  U: "Union",
  OneOf: "Union",
  "JSX.Element": "Element",
};

export function payloadName({ sources, declarations, linked }: Translator, type: FsType): string {
  if (type.kind === "variable") return pascalCase(type.name);
  if (type.kind === "core") return coreNames[type.name] ?? pascalCase(type.name.replace("JS.", ""));
  const wanted = sources.get(type.id)?.name ?? declarations.get(type.id)?.wantedName;
  return startingUpperCase(pascalCase(wanted?.candidates[0] ?? linked.get(type.id)?.name ?? ""));
}

/** Type arguments tell apart two of one name: `StringArray` and `NumberArray`. */
export function payloadNames(translator: Translator, types: readonly FsType[]): string[] {
  const short = types.map((type) => payloadName(translator, type));
  const wanted = types.map((type, index) => {
    const isShared = short.filter((name) => name === short[index]).length > 1;
    const args = isShared ? argumentsOf(type).slice(0, 2) : [];
    return [...args, type].map((each) => payloadName(translator, each)).join("");
  });
  return legalCaseNames(
    wanted,
    types.map((type) => sortKey(translator, type)),
  );
}

/** Orders types without regard to the versions of their packages, which are part of their IDs. */
export function sortKey(translator: Translator, type: FsType): string {
  return erasedKey(translator, type).replace(/@\d[^/]*/g, "");
}
