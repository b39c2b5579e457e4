// Two object types may want the same name, and a counter would change with their order. So each
// lists its members as traits: words that lowering can add to its name to tell it apart.
//
//   { kind: "circle"; radius: number }   →   traits: KindCircle, Radius
import { isContainer } from "../model/names/symbol-paths.js";
import type { TsMember, TsPackage } from "../model/ts-tree.js";
import { pascalCase } from "../model/names/words.js";

export function addMemberTraits(source: TsPackage): TsPackage {
  const declarations = source.declarations.map((each) => {
    if (each.kind !== "object" || isContainer(each)) return each;
    const traits = [...each.name.traits, ...each.members.flatMap(traitOf)];
    return { ...each, name: { ...each.name, traits } };
  });
  return { ...source, declarations };
}

function traitOf(member: TsMember): string | [] {
  if (!("key" in member)) return [];
  const { name } = member.key;
  return member.kind === "property" && member.type.kind === "literal"
    ? pascalCase(`${name} ${String(member.type.value)}`)
    : pascalCase(name);
}
