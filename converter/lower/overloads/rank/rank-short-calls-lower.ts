// F# reads `open (path, size = 1)` as `open path` followed by setting `size`, if it can. It prefers
// that to an overload with optional arguments, unless the short call ranks lower.
//
//   open(path): File, open(path, size, ?mode)   ->   open(path, fallback), open(path, size, ?mode)
import type { FsBinding } from "../../../model/fs-binding.js";
import { mapMembers } from "../../pass.js";
import { withFallbackParameter } from "../lower-rank.js";

export function rankShortCallsLower(binding: FsBinding): FsBinding {
  return mapMembers(binding, (method) =>
    method.hasNamesakeSetter ? (withFallbackParameter(method) ?? method) : method,
  );
}
