import { compareText } from "../publish/collections.js";
import type { ListedMapping } from "../publish/files/api-listing.js";
import type { PackedMapping } from "./page-data.js";

/** Small enough that a browser reads one between two keystrokes. */
const partSize = 4000;

/** The mappings in reading order, in parts that a page loads one after another. */
export function packMappings(mappings: ListedMapping[]): PackedMapping[][] {
  const ordered = mappings.toSorted(
    (a, b) =>
      rank(a) - rank(b) ||
      compareText(a.path, b.path) ||
      Number(isDerived(a)) - Number(isDerived(b)) ||
      compareText(a.typescript, b.typescript),
  );
  return Array.from({ length: Math.ceil(ordered.length / partSize) }, (_, part) =>
    ordered.slice(part * partSize, (part + 1) * partSize).map((each, at, all) => {
      const { path, typescript, kind, fsharp, losses, modifiers = [], from } = each;
      const before = all[at - 1];
      const packed: PackedMapping = [
        path === before?.path ? null : path,
        typescript === before?.typescript ? null : typescript,
        kind,
        fsharp,
        losses,
      ];
      if (modifiers.length > 0 || from !== undefined) packed[5] = modifiers;
      if (from !== undefined) packed[6] = from;
      return packed;
    }),
  );
}

/** What a user calls comes first, and what the package embeds from others last. */
function rank({ kind, path, from }: ListedMapping): number {
  if (from !== undefined && kind !== "value") return 4;
  // A colon follows the name of an entry point other than the root.
  return (path.includes(":") ? 2 : 0) + Number(kind !== "value");
}

function isDerived({ modifiers }: ListedMapping): boolean {
  return modifiers?.includes("derived") ?? false;
}
