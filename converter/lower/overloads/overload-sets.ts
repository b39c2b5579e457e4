// An overload set is the F# methods of one name that call one JavaScript function.
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsDeclaration, FsMember } from "../../model/fs-tree.js";
import { mapDeclarations } from "../pass.js";

/** Replaces each overload set with what `change` gives for it. */
export function mapOverloadSets(
  binding: FsBinding,
  change: (overloads: FsMember[], owner: FsDeclaration) => FsMember[],
): FsBinding {
  return mapDeclarations(binding, (owner) => {
    if (!owner.members.some(isCall)) return owner;
    const members = splitIntoSets(owner.members).flatMap((set) =>
      set.some(isCall) ? change(set, owner) : set,
    );
    return { ...owner, members };
  });
}

export function isCall({ js }: FsMember): boolean {
  return js?.kind === "call";
}

/** The pass `groupOverloads` puts the methods of a set side by side, and the others keep them so. */
function splitIntoSets(members: FsMember[]): FsMember[][] {
  const sets: FsMember[][] = [];
  let previous: FsMember | undefined;
  for (const member of members) {
    const continues =
      previous?.name === member.name &&
      previous.from === member.from &&
      isCall(previous) === isCall(member);
    if (continues) sets.at(-1)?.push(member);
    else sets.push([member]);
    previous = member;
  }
  return sets;
}
