// Puts the methods of each overload set side by side, and tells each how many they are.
//
//   on_close, on_data, on_close   ->   on_close (1 of 2), on_close (2 of 2), on_data (1 of 1)
import { groupBy } from "../../../../common/collections.js";
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember } from "../../../model/fs-tree.js";
import { mapDeclarations } from "../../pass.js";
import { isCall } from "../overload-sets.js";

export function groupOverloads(binding: FsBinding): FsBinding {
  return mapDeclarations(binding, (owner) => {
    const bySource = groupBy(owner.members, (member) => (isCall(member) ? member.from : member));
    return { ...owner, members: [...bySource.values()].flatMap(groupByName) };
  });
}

function groupByName(members: FsMember[]): FsMember[] {
  if (!members.some(isCall)) return members;
  return [...groupBy(members, ({ name }) => name).values()].flatMap((set) =>
    set.map((method) => ({ ...method, signatureCount: set.length })),
  );
}
