import { type ListedMapping, sortedMappings } from "../api/listing.js";

// A report is printed again and again until it fits.
const known = new WeakMap<ListedMapping[], ListedMapping[]>();

/** Without what Bindery derives. What the root entry point exports comes first. */
export function declaredMappings(all: ListedMapping[]): ListedMapping[] {
  const found = known.get(all);
  if (found) return found;
  const sorted = sortedMappings(all.filter(({ modifiers }) => !modifiers?.includes("derived")));
  const remoteness = ({ path, from }: ListedMapping): number =>
    Number(path.includes(":")) + Number(!!from);
  const ordered = [0, 1, 2].flatMap((rank) => sorted.filter((each) => remoteness(each) === rank));
  known.set(all, ordered);
  return ordered;
}
