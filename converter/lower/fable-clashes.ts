// Fable names each overload of a class by a hash of its parameter types, in which string enums,
// erased unions and type parameters can look alike, and it refuses two of one name. It gives no
// name to a member that has a template.
import { cached } from "../../common/collections.js";
import type { TsObject } from "../model/ts-tree.js";
import { emit, isJsName, jsMember, typeImport } from "./emit.js";
import { expand, headOf } from "./heads.js";
import type { Lowering } from "./lowering.js";
import { compiledType } from "./settle-overloads.js";
import type { FsAttribute, FsMember, FsType } from "../model/fs-tree.js";
import { isCore } from "../model/fs-types.js";

export function avoidFableClashes(
  lowering: Lowering,
  source: TsObject,
  members: FsMember[],
): FsMember[] {
  const firsts = new Map<string, FsMember>();
  return members.map((member) => {
    const { kind, form, name, attributes, parameters, from } = member;
    const hasTemplate = attributes.some((each) => each.name.startsWith("Emit"));
    if (form !== "concrete" || hasTemplate || (kind !== "method" && kind !== "constructor"))
      return member;
    const key = `${name}(${parameters.map((each) => looseKey(lowering, compiledType(each))).join()})`;
    if (cached(firsts, key, () => member) === member) return member;
    const constructs: FsAttribute[] = source.access
      ? [typeImport(source.access), { name: "EmitConstructor" }]
      : [];
    const added: FsAttribute[] =
      from?.kind === "method"
        ? [isJsName(name) ? { name: "EmitMethod", text: name } : emit(`$0${jsMember(name)}($1...)`)]
        : constructs;
    return { ...member, attributes: [...attributes, ...added] };
  });
}

function looseKey(lowering: Lowering, type: FsType): string {
  const plain = expand(lowering, type);
  if (plain.kind === "variable" || isCore(plain, "string", "obj", "U")) return "*";
  if (plain.kind === "named" && !["class", "interface"].includes(headOf(lowering, plain.id).kind))
    return "*";
  return `${plain.kind === "named" ? plain.id : plain.name}<${plain.args.map((each) => looseKey(lowering, each)).join()}>`;
}
