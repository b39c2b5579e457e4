import type { TsMember } from "../model/ts-tree.js";
import { emit, jsMember, targetOf } from "./emit.js";
import { expand } from "./heads.js";
import { lowerNullable, lowerType, settle } from "./lower-type.js";
import type { Lowering } from "./lowering.js";
import type { FsMember } from "../model/fs-tree.js";
import { core, isCore } from "../model/fs-types.js";

/** Where members stand. An extension's members have no JavaScript name unless a template gives it. */
export type Host = "interface" | "class" | "extension";

export function formIn(host: Host, member: TsMember): FsMember["form"] {
  return member.access ? "static" : host === "interface" ? "abstract" : "concrete";
}

export function lowerProperty(
  lowering: Lowering,
  host: Host,
  name: string,
  member: TsMember & { kind: "property" },
): FsMember {
  const { access, key } = member;
  const nullable = lowerNullable(lowering, member.type, "out");
  const result = settle(
    lowering,
    member.optional ? { ...nullable, undefined: true } : nullable,
    "out",
  );
  const { root, expression, takesSymbol } = targetOf(key, access);
  // An imported name cannot be assigned, though a member of one can.
  const isImportedName = access?.from !== undefined && access.path.length < 2;
  const settable =
    !member.readonly &&
    !isImportedName &&
    !takesSymbol &&
    !isCore(expand(lowering, result), "unit");
  const sendsNull =
    settable &&
    !!nullable.null &&
    !nullable.undefined &&
    !member.optional &&
    isCore(result, "option");
  const isPlain = access
    ? expression === "$0" && !settable
    : host !== "extension" && expression === `$0${jsMember(name)}`;
  const template = settable ? `${expression}{{ = $1${sendsNull ? " ?? null" : ""}}}` : expression;
  return {
    kind: takesSymbol ? "method" : "property",
    name,
    form: formIn(host, member),
    attributes: [...(root ? [root] : []), ...(isPlain && !sendsNull ? [] : [emit(template)])],
    typeParameters: [],
    parameters: takesSymbol ? [{ name: "symbol", type: core("Symbol") }] : [],
    result,
    settable,
    role: "declared",
    from: member,
    source: member.source,
    losses: access?.missing ? ["missing-export"] : [],
  };
}

export function lowerIndexer(
  lowering: Lowering,
  host: Host,
  name: string,
  member: TsMember & { kind: "index" },
): FsMember {
  const key = expand(lowering, lowerType(lowering, member.keyType, "in"));
  const result = lowerType(lowering, member.type, "out");
  return {
    kind: "indexer",
    name,
    form: formIn(host, member),
    attributes: [{ name: "EmitIndexer" }],
    typeParameters: [],
    parameters: [
      isCore(key, "float") ? { name: "index", type: core("int") } : { name: "key", type: key },
    ],
    result,
    settable: !member.readonly && !isCore(expand(lowering, result), "unit"),
    role: "declared",
    from: member,
    source: member.source,
    losses: [],
  };
}
