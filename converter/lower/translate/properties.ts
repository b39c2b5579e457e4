import type { FsMember } from "../../model/fs-tree.js";
import { core, isCore } from "../../model/fs-types.js";
import { noting } from "../../model/rules.js";
import type { TsMember } from "../../model/ts-tree.js";
import { expand, expandsTo } from "../type-queries.js";
import { addNullish } from "./nullish.js";
import { symbolParameter } from "./parameters.js";
import type { Translator } from "./translator.js";
import { translateNullable, translateType } from "./types.js";

/** `blank` has the parts that all kinds of member share. */
export function translateProperty(
  translator: Translator,
  blank: FsMember,
  member: TsMember & { kind: "property" },
): FsMember {
  const { access, key, optional } = member;
  const nullable = translateNullable(translator, member.type, "out");
  const result = addNullish(
    translator,
    optional ? { ...nullable, undefined: true } : nullable,
    "out",
  );
  // F# cannot name a package's own symbol, so `[key]: T` is a method that takes the symbol.
  const takesSymbol = key.symbol === "unique";
  // JavaScript cannot assign to an imported name, though it can to a member of one.
  const isImportedName = access?.from !== undefined && access.path.length < 2;
  const isReadOnly = member.readonly || isImportedName;
  const noneIsNull =
    !!nullable.null && !nullable.undefined && !optional && isCore(result, "option");
  return {
    ...blank,
    kind: takesSymbol ? "method" : "property",
    parameters: takesSymbol ? [symbolParameter] : [],
    result,
    settable: !isReadOnly && !takesSymbol && !expandsTo(translator, result, "unit"),
    js: { kind: "property", noneIsNull },
    losses: access?.missing ? ["missing-export"] : [],
    rules: isReadOnly ? noting(blank, "read-only") : blank.rules,
  };
}

/** `[key: string]: T` is `Item: key: string -> 'T`. */
export function translateIndexer(
  translator: Translator,
  blank: FsMember,
  member: TsMember & { kind: "index" },
): FsMember {
  const key = expand(translator, translateType(translator, member.keyType, "in"));
  const result = translateType(translator, member.type, "out");
  return {
    ...blank,
    kind: "indexer",
    attributes: [{ name: "EmitIndexer" }],
    parameters: [
      isCore(key, "float") ? { name: "index", type: core("int") } : { name: "key", type: key },
    ],
    result,
    settable: !member.readonly && !expandsTo(translator, result, "unit"),
    rules: noting(blank, "indexer"),
  };
}
