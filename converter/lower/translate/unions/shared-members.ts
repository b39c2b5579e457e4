// A union shows the members that all its cases have.
//
//   { ok: true; value: T } | { ok: false; error: E }   ->   also ok: bool
import type { FsDeclaration, FsMember } from "../../../model/fs-tree.js";
import { core, mapTypes, substitute, variable, variablesOf } from "../../../model/fs-types.js";
import { translateMember } from "../members.js";
import { sharedSource, type Translator } from "../translator.js";
import { translateType } from "../types.js";

/** Done last, since the members may mention the union itself. */
export function withSharedMembers(translator: Translator, union: FsDeclaration): FsDeclaration {
  const { shared } = union;
  const source = sharedSource(translator, shared);
  if (!source || shared?.kind !== "reference") return union;
  const args = shared.args.map((each) => {
    const type = substitute(
      translateType(translator, each, "out"),
      union.writtenVariables ?? [],
      union.typeParameters.map(variable),
    );
    const foreign = variablesOf([type]).filter((name) => !union.typeParameters.includes(name));
    return substitute(
      type,
      foreign,
      foreign.map(() => core("obj")),
    );
  });
  // F# gives a union members of these names by itself.
  const taken = new Set([
    ...["Tag", "Tags"],
    ...union.cases.flatMap(({ name }) => [name, `Is${name}`, `As${name}`, `New${name}`]),
  ]);
  const members = source.members
    .flatMap((member) => translateMember(translator, union.kind, member))
    .filter(
      ({ name, typeParameters }) =>
        !taken.has(name) &&
        !typeParameters.some((each) => union.typeParameters.includes(each.name)),
    )
    .map((member): FsMember => {
      const { origin } = union.source;
      const path = `${origin.path}.${member.name}`;
      return {
        ...mapTypes(member, (type) => substitute(type, source.typeParameters, args)),
        source: member.source && { ...member.source, origin: { ...member.source.origin, path } },
        rules: [{ rule: "shared-members" }],
      };
    });
  return { ...union, members: [...union.members, ...members] };
}
