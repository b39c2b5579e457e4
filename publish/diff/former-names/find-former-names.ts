// Bindery names the types that the typings leave anonymous, and such a name may have to change with
// no break for TypeScript. The published one then stays as an abbreviation, until the next major.
//
//   Pick<Key, "x">   →   Pick<Key, "x" | "y">        [<Obsolete>] type PickKeyX = PickKeyXOrY
import type { Mapping } from "../../../converter/model/binding.js";
import { hasModifier, type ListedMapping, type Listing } from "../../api/listing.js";
import { expand } from "../../api/look-up.js";
import { isDeclaredByName, readApi, typeOf } from "../../api/read-api.js";
import { named, printType } from "../../api/type.js";
import { findReplacements } from "../guess-renames.js";
import { pairMappings } from "../pair-mappings.js";

export const isFormerName = (mapping: ListedMapping): boolean => hasModifier(mapping, "former");

/** The abbreviations that `next` needs, with those of `old` that still stand for something. */
export function findFormerNames(oldListing: Listing, newListing: Listing): Mapping[] {
  const taken = new Set(newListing.mappings.map(outermostName));
  // Only a type at the top can be declared in a file of its own. F# cannot reopen a module.
  const isGone = (mapping: ListedMapping): boolean =>
    mapping.kind === "type" && mapping.fsharp !== null && !taken.has(outermostName(mapping));
  if (!oldListing.mappings.some(isGone)) return [];

  const [old, next] = [readApi(oldListing), readApi(newListing)];
  const { pairs } = pairMappings([oldListing.mappings, old], [newListing.mappings, next]);
  const replacementOf = findReplacements(
    pairs.flatMap(({ before, after }) =>
      before?.item && after?.item ? [[before.item, after.item] as const] : [],
    ),
  );
  return [...old.types.values()].flatMap((type): Mapping | [] => {
    const { self, mapping, kind } = type;
    if (!isGone(mapping) || self.name.lastIndexOf(".") > 0) return [];
    if (kind === "extension" || hasModifier(mapping, "derived")) return [];
    const meant = isFormerName(mapping) ? typeOf(old, expand(old, self)) : type;
    const successor =
      meant && (typeOf(next, meant.self) ?? next.types.get(replacementOf(meant) ?? ""));
    if (successor?.self.args.length !== self.args.length) return [];
    // A declaration that the package itself renamed breaks its TypeScript callers too.
    const isRenamedUpstream = isDeclaredByName(type) && successor.mapping.path !== mapping.path;
    if (isRenamedUpstream && !isFormerName(mapping)) return [];
    const target = named(successor.self.name, ...self.args);
    return {
      path: mapping.path,
      kind: "type",
      typescript: mapping.typescript,
      fsharp: `type ${printType(self)} = ${printType(target)}`,
      modifiers: ["deprecated", "former"],
      losses: [],
    };
  });
}

/** `Fs` for both `class Fs.Stats` and `Fs.Exports.open: …`. */
function outermostName({ kind, fsharp }: ListedMapping): string | undefined {
  return (kind === "type" ? /^\w+ ([^ .<]+)/ : /^([^ .<]+)/).exec(fsharp ?? "")?.[1];
}
