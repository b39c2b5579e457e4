// A union's case that holds a type is named after it: `number | Date` has `Number` and `Date`.
import type { CoreName, FsType } from "../../../model/fs-tree.js";
import { argumentsOf, isCore, splitDelegate, visitType } from "../../../model/fs-types.js";
import { pascalCase } from "../../../model/names/words.js";
import { legalCaseNames, startingUpperCase } from "../../names/case-names.js";
import { erasedKey, genericKey } from "../../type-queries.js";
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
  array: "Array",
  "JSX.Element": "Element",
};

export function payloadName(
  { sources, declarations, linked }: Pick<Translator, "sources" | "declarations" | "linked">,
  type: FsType,
): string {
  if (type.kind === "variable") return pascalCase(type.name);
  if (type.kind === "core") return coreNames[type.name] ?? pascalCase(type.name.replace("JS.", ""));
  const wanted = sources.get(type.id)?.name ?? declarations.get(type.id)?.wantedName;
  return startingUpperCase(pascalCase(wanted?.candidates[0] ?? linked.get(type.id)?.name ?? ""));
}

/**
 * Two of one name are told apart by their type arguments, as `StringArray` and `NumberArray`, or else
 * by their members, as `OkTrue` and `OkFalse`.
 */
export function payloadNames(translator: Translator, types: readonly FsType[]): string[] {
  const short = types.map((type) => payloadName(translator, type));
  const wanted = types.map((type, index) => {
    const name = short[index] ?? "";
    const namesakes = types.filter((other, at) => other !== type && short[at] === name);
    if (namesakes.length === 0) return name;
    const others = namesakes.map((each) => traitsOf(translator, each));
    const telling = tellingTraits(traitsOf(translator, type), others).join("");
    const isAnonymous =
      type.kind === "named" && translator.sources.get(type.id)?.name.rank === "hoisted";
    const isInstance = namesakes.every(
      (each) => genericKey(translator, each) === genericKey(translator, type),
    );
    if (!telling) return name;
    return startingUpperCase(isAnonymous && !isInstance ? telling : telling + name);
  });
  return legalCaseNames(
    wanted,
    types.map((type) => sortKey(translator, type)),
  );
}

function traitsOf(translator: Translator, type: FsType): string[] {
  const traits: string[] = [];
  for (const argument of argumentsOf(type))
    visitType(argument, (each) => traits.push(payloadName(translator, each)));
  if (type.kind === "core" && isCore(type, "Func", "Action", "tuple"))
    traits.push(`Of${splitDelegate(type)[0].length}`);
  if (type.kind !== "named") return traits;
  const linked = translator.linked.get(type.id);
  const wanted =
    translator.sources.get(type.id)?.name ?? translator.declarations.get(type.id)?.wantedName;
  const module = wanted?.module ?? linked?.module ?? [];
  return [...traits, ...(wanted?.traits ?? []), ...module.map(pascalCase)];
}

/** One trait that none of the others has, or else the first few that none has all of. */
function tellingTraits(own: string[], others: string[][]): string[] {
  const unique = own.find((trait) => !others.some((each) => each.includes(trait)));
  if (unique) return [unique];
  let left = others;
  return own.filter((trait) => {
    const before = left.length;
    left = left.filter((each) => each.includes(trait));
    return left.length < before;
  });
}

/** Orders types without regard to the versions of their packages, which are part of their IDs. */
export function sortKey(translator: Translator, type: FsType): string {
  return erasedKey(translator, type).replace(/@\d[^/]*/g, "");
}
