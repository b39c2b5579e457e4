// Fable names each overload of a class by a hash of its parameter types, and refuses two of one name.
// String enums, erased unions and type parameters hash alike. A member with a template needs no name.
//
//   set(mode: Mode), set(mode: string)   ->   set(mode: Mode), [<EmitMethod("set")>] set(mode: string)
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsAttribute, FsDeclaration, FsMember, FsType } from "../../model/fs-tree.js";
import { compiledType, isCore } from "../../model/fs-types.js";
import { noting } from "../../model/rules.js";
import type { TypeTable } from "../../model/type-info.js";
import { emit, isJsName, jsMember, typeImport } from "../interop/javascript.js";
import { mapDeclarations } from "../pass.js";
import { expand } from "../type-queries.js";

export function avoidFableClashes(binding: FsBinding): FsBinding {
  return mapDeclarations(binding, (owner) => {
    if (owner.kind !== "class") return owner;
    const hashes = new Set<string>();
    const members = owner.members.map((member) => {
      if (!getsNameFromFable(member)) return member;
      const types = member.parameters.map((each) => hashOf(binding.types, compiledType(each)));
      const isFirst = hashes.size < hashes.add(`${member.name}(${types.join()})`).size;
      if (isFirst) return member;
      const attributes = [...member.attributes, ...templateFor(owner, member)];
      return { ...member, attributes, rules: noting(member, "template") };
    });
    return { ...owner, members };
  });
}

function getsNameFromFable({ kind, form, attributes }: FsMember): boolean {
  return (
    form === "concrete" &&
    (kind === "method" || kind === "constructor") &&
    !attributes.some(({ name }) => name.startsWith("Emit"))
  );
}

/** Equal for two types if Fable's hash may be. */
function hashOf(types: TypeTable, type: FsType): string {
  const plain = expand(types, type);
  if (plain.kind === "variable" || isCore(plain, "string", "obj", "U")) return "*";
  if (plain.kind === "named" && !["class", "interface"].includes(types.infoOf(plain.id).kind))
    return "*";
  const args = plain.args.map((each) => hashOf(types, each));
  return `${plain.kind === "named" ? plain.id : plain.name}<${args.join()}>`;
}

function templateFor(owner: FsDeclaration, { name, from }: FsMember): FsAttribute[] {
  if (from?.kind === "method")
    return [
      isJsName(name) ? { name: "EmitMethod", text: name } : emit(`$0${jsMember(name)}($1...)`),
    ];
  const access = owner.from?.access;
  return access ? [typeImport(access), { name: "EmitConstructor" }] : [];
}
