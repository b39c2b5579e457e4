import { compareText } from "../common/collections.js";
import { hasModifier, type ListedMapping } from "../publish/api/listing.js";
import type { PackedMapping } from "./page-data.js";

/**
 * In characters. The first part is small so that it shows at once, and the others are small enough
 * to load between two keystrokes.
 */
const partSize = { first: 150_000, later: 1_000_000 };

/** The mappings in reading order, in parts that a page loads one after another. */
export function packMappings(mappings: ListedMapping[]): PackedMapping[][] {
  const ordered = mappings.toSorted(
    (a, b) =>
      rank(a) - rank(b) ||
      compareText(a.path, b.path) ||
      Number(hasModifier(a, "derived")) - Number(hasModifier(b, "derived")) ||
      compareText(a.typescript, b.typescript),
  );
  const parts: ListedMapping[][] = [];
  let charactersLeft = 0;
  for (const mapping of ordered) {
    if (charactersLeft <= 0)
      charactersLeft = parts.push([]) === 1 ? partSize.first : partSize.later;
    parts.at(-1)?.push(mapping);
    charactersLeft -=
      mapping.path.length + mapping.typescript.length + (mapping.fsharp?.length ?? 0);
  }
  return parts.map((part) => part.map((mapping, at) => pack(mapping, part[at - 1])));
}

function pack(mapping: ListedMapping, before: ListedMapping | undefined): PackedMapping {
  const { path, typescript, kind, fsharp, losses, modifiers = [], from } = mapping;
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
}

/**
 * The main entry point comes first, values before types, and types embedded from dependencies last.
 */
function rank({ kind, path, from }: ListedMapping): number {
  if (from !== undefined && kind !== "value") return 4;
  // The path of another entry point's declaration has a colon: `locale:format`.
  return (path.includes(":") ? 2 : 0) + Number(kind !== "value");
}
