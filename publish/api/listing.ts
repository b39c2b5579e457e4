import type { Binding, Mapping } from "../../converter/model/binding.js";
import { compareText } from "../../common/collections.js";
import { damaged, isObject, isTextList, parseVersioned } from "../files/versioned-json.js";
import { parseMemberSignature, parseTypeSignature } from "./parse-signature.js";
import { printType } from "./type.js";

const format = 2;

/**
 * A line of `api.json`. Another version of Bindery may have written unknown losses or modifiers.
 */
export type ListedMapping = Omit<Mapping, "losses" | "modifiers"> & {
  losses: string[];
  modifiers?: string[];
};

/** The content of `api.json`. */
export interface Listing {
  format: number;
  id: string;
  mappings: ListedMapping[];
}

export function hasModifier(mapping: ListedMapping | undefined, modifier: string): boolean {
  return mapping?.modifiers?.includes(modifier) ?? false;
}

export function listingOf({ id, mappings }: Pick<Binding, "id" | "mappings">): Listing {
  return { format, id, mappings: sortedMappings(mappings) };
}

export function sortedMappings(mappings: ListedMapping[]): ListedMapping[] {
  return mappings.toSorted(
    (a, b) =>
      compareText(a.path, b.path) ||
      compareText(a.fsharp ?? "", b.fsharp ?? "") ||
      compareText(a.typescript, b.typescript) ||
      compareText(a.kind, b.kind),
  );
}

/** One mapping per line, so that git's own diff of `api.json` can be read. */
export function printListing(binding: Pick<Binding, "id" | "mappings">): string {
  const lines = listingOf(binding).mappings.map((mapping) => {
    const { path, kind, typescript, fsharp, interop, modifiers, from, doc } = mapping;
    const losses = [...mapping.losses].sort();
    return JSON.stringify({
      path,
      kind,
      typescript,
      fsharp,
      interop,
      modifiers,
      from,
      doc,
      losses,
    });
  });
  return `{
  "format": ${format},
  "id": ${JSON.stringify(binding.id)},
  "mappings": [${lines.map((line) => `\n    ${line}`).join(",")}
  ]
}
`;
}

export function parseListing(path: string, text: string): Listing {
  const { mappings, id, format: written } = parseVersioned(path, text, format);
  if (Array.isArray(mappings) && mappings.every(isMapping) && typeof id === "string")
    return { format: Number(written), id, mappings };
  throw damaged(path, "it does not hold a list of mappings");
}

/**
 * Brings two listings to the older of their formats, so that a newer key is not seen as a change.
 */
export function comparable(left: Listing, right: Listing): [Listing, Listing] {
  const oldest = Math.min(left.format, right.format);
  const inOldest = (listing: Listing): Listing =>
    listing.format > oldest
      ? { ...listing, mappings: listing.mappings.map(inFirstFormat) }
      : listing;
  return [inOldest(left), inOldest(right)];
}

/** Format 1 has no `modifiers`, `from` or `doc`, and two details fewer in its signatures. */
function inFirstFormat(mapping: ListedMapping): ListedMapping {
  const { path, kind, typescript, fsharp, interop, losses } = mapping;
  const simplify = kind === "type" ? withoutSeqBase : withoutOwnerTypeParameters;
  return { path, kind, typescript, fsharp: fsharp && simplify(fsharp), interop, losses };
}

/** `class Box inherit Shape, seq<int>` becomes `class Box inherit Shape`. */
function withoutSeqBase(text: string): string {
  const type = parseTypeSignature(text);
  if (type?.kind !== "class" || type.bases.at(-1)?.name !== "seq") return text;
  const bases = type.bases.slice(0, -1).map((base) => printType(base));
  return `class ${printType(type.self)}${bases.length > 0 ? ` inherit ${bases.join(", ")}` : ""}`;
}

/** `Box<'T>.value: 'T` becomes `Box.value: 'T`. */
function withoutOwnerTypeParameters(text: string): string {
  const owner = parseMemberSignature(text)?.owner;
  return owner ? owner.name + text.slice(printType(owner).length) : text;
}

function isMapping(value: unknown): value is ListedMapping {
  if (!isObject(value)) return false;
  const {
    path,
    kind,
    typescript,
    fsharp,
    interop = "",
    from = "",
    doc = "",
    modifiers = [],
  } = value;
  return (
    isTextList([path, kind, typescript, interop, from, doc, fsharp === null ? "" : fsharp]) &&
    isTextList(modifiers) &&
    isTextList(value.losses)
  );
}
