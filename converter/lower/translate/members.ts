// Each member gets the name that it would like. The pass `nameMembers` resolves clashes.
import type { FsDeclaration, FsMember } from "../../model/fs-tree.js";
import { core } from "../../model/fs-types.js";
import type { RuleNote } from "../../model/rules.js";
import type { TsMember } from "../../model/ts-tree.js";
import { wantedMemberName } from "../names/member-names.js";
import { makeMember } from "../nodes.js";
import { translateComponent } from "./components.js";
import { translateMethod } from "./methods.js";
import { translateIndexer, translateProperty } from "./properties.js";
import type { Translator } from "./translator.js";

export function translateMember(
  translator: Translator,
  ownerKind: FsDeclaration["kind"],
  member: TsMember,
): FsMember[] {
  // It is the type's base `seq`.
  if (member.kind === "iterator") return [];
  const name = wantedMemberName(member);
  const hasBodies = ["class", "extension", "union"].includes(ownerKind);
  const blank = makeMember({
    name,
    form: member.access ? "static" : hasBodies ? "concrete" : "abstract",
    result: core("unit"),
    role: "declared",
    from: member,
    source: member.source,
    rules: rulesOf(ownerKind, member, name),
  });
  if (member.kind === "property") return [translateProperty(translator, blank, member)];
  if (member.kind === "index") return [translateIndexer(translator, blank, member)];
  return [
    ...translateMethod(translator, blank, member),
    ...translateComponent(translator, blank, member),
  ];
}

function rulesOf(ownerKind: FsDeclaration["kind"], member: TsMember, name: string): RuleNote[] {
  const rules: RuleNote[] = [];
  if (ownerKind === "statics") rules.push({ rule: "value" });
  if (ownerKind === "extension") rules.push({ rule: "extension" });
  if (member.inherited) rules.push({ rule: "copied" });
  if (member.kind === "call" || member.kind === "construct") rules.push({ rule: "invoke" });
  if (!("key" in member)) return rules;
  const { renamed, suffix = "" } = member.key;
  if (renamed !== undefined) rules.push({ rule: "renamed" });
  else if (name !== member.key.name + suffix) rules.push({ rule: "spelled" });
  return rules;
}
