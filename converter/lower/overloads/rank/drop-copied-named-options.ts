// A method that is copied from a base leaves its named forms to that base. They go only now, because
// the copy must keep the short calls that they gave rise to, or the base's would take those calls.
//
//   send(data, ?options), send(data, ?binary), send(data)   ->   send(data, ?options), send(data)
import type { FsBinding } from "../../../model/fs-binding.js";
import { mapOverloadSets } from "../overload-sets.js";

export function dropCopiedNamedOptions(binding: FsBinding): FsBinding {
  return mapOverloadSets(binding, (overloads) =>
    overloads.filter(({ role, isLeftToBase }) => role !== "named" || !isLeftToBase),
  );
}
