import { cached } from "../../common/collections.js";
import { hasModifier, type ListedMapping, sortedMappings } from "../api/listing.js";

// Cached, because a report is printed again and again until it fits.
const results = new WeakMap<ListedMapping[], ListedMapping[]>();

/** The mappings that the typings declare, without derived ones. The main entry point's come first. */
export function declaredMappings(all: ListedMapping[]): ListedMapping[] {
  const rank = ({ path, from }: ListedMapping): number =>
    Number(path.includes(":")) + Number(!!from);
  return cached(results, all, () =>
    sortedMappings(
      all.filter((each) => !hasModifier(each, "derived") && !hasModifier(each, "former")),
    ).sort((a, b) => rank(a) - rank(b)),
  );
}
