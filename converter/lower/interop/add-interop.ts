// Gives each member the attributes by which Fable reaches its JavaScript. Most need none.
//
//   static member parse    ->   [<Import("parse", "yaml")>] static member parse
//   abstract on_close      ->   [<Emit("$0.on(\"close\", $1...)")>] abstract on_close
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsAttribute, FsDeclaration, FsMember } from "../../model/fs-tree.js";
import type { RuleNote } from "../../model/rules.js";
import type { TsMember } from "../../model/ts-tree.js";
import type { TypeTable } from "../../model/type-info.js";
import { mapMembers } from "../pass.js";
import { callAttributes } from "./calls.js";
import { elementAttributes } from "./elements.js";
import { propertyAttributes } from "./properties.js";

export function addInterop(binding: FsBinding): FsBinding {
  return mapMembers(binding, (member, owner) => {
    const { from } = member;
    if (!from) return member;
    const attributes = attributesOf(binding.types, owner, member, from);
    if (attributes.length === 0) return member;
    const hiding = member.attributes.filter(({ name }) => name === "EditorBrowsable");
    return {
      ...member,
      attributes: [...attributes, ...hiding],
      rules: [...member.rules, ...rulesOf(member, attributes)],
    };
  });
}

function attributesOf(
  types: TypeTable,
  owner: FsDeclaration,
  member: FsMember,
  from: TsMember,
): FsAttribute[] {
  const { js, firstField } = member;
  if (js?.kind === "element") return elementAttributes(member, from, js);
  if (js?.kind === "property") return propertyAttributes(owner, member, from, js);
  if (js?.kind !== "call") return [];
  const attributes = callAttributes(types, owner, member, from, js);
  return firstField === undefined
    ? attributes
    : [{ name: "ParamObject", from: firstField }, ...attributes];
}

function rulesOf({ from, js }: FsMember, attributes: FsAttribute[]): RuleNote[] {
  return attributes.flatMap(({ name }): RuleNote | [] => {
    if (name === "Import") return { rule: "import" };
    if (name === "Global") return { rule: "global" };
    if (name !== "Emit" && name !== "EmitMethod") return [];
    if (from?.access?.unwrapDefault) return { rule: "default-export" };
    // The rule `component` tells of a component's template.
    return js?.kind === "element" ? [] : { rule: "template" };
  });
}
