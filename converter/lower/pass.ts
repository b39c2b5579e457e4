// What a pass is, and the walks that passes are written with.
import { flatMap } from "../../common/collections.js";
import type { FsBinding } from "../model/fs-binding.js";
import type { FsDeclaration, FsMember } from "../model/fs-tree.js";
import type { Unmatched } from "../model/overrides.js";

/** Gives a new tree, and leaves the one that it takes as it is. */
export type Pass = (binding: FsBinding, options: PassOptions) => FsBinding;

export interface PassOptions {
  /** The binding's own. */
  id?: string;
  /** The manifest's renames and exclusions that named nothing in the TypeScript tree. */
  unmatched?: Unmatched[];
}

export function mapDeclarations(
  binding: FsBinding,
  change: (declaration: FsDeclaration) => FsDeclaration,
): FsBinding {
  return { ...binding, declarations: binding.declarations.map(change) };
}

/** Replaces each member with those that `change` gives for it. */
export function mapMembers(
  binding: FsBinding,
  change: (member: FsMember, owner: FsDeclaration) => FsMember | FsMember[],
): FsBinding {
  return mapDeclarations(binding, (owner) => ({
    ...owner,
    members: flatMap(owner.members, (member) => change(member, owner)),
  }));
}

/** Appends the helpers that `make` gives for a declaration, and notes their rules on it too. */
export function addHelpers(
  binding: FsBinding,
  make: (owner: FsDeclaration) => FsMember[],
): FsBinding {
  return mapDeclarations(binding, (owner) => {
    const helpers = make(owner);
    if (helpers.length === 0) return owner;
    const rules = [...owner.rules, ...helpers.flatMap((each) => each.rules)];
    return { ...owner, members: [...owner.members, ...helpers], rules };
  });
}

export function declarationsById({ declarations }: FsBinding): Map<string, FsDeclaration> {
  return new Map(declarations.map((each) => [each.id, each]));
}
