import type { Binding, Mapping } from "../../converter/model/binding.js";
import { cached, compareText } from "../../common/collections.js";
import { damaged, isObject, isTextList, parseVersioned } from "../files/versioned-json.js";
import { printDeclarations, readDeclarations } from "./declarations.js";
import { parseMemberSignature, parseTypeSignature } from "./parse-signature.js";
import { printType } from "./type.js";

const format = 3;
/** Up to this format, each mapping is an object with all its keys. */
const lastWithObjects = 2;

/**
 * A mapping of `api.json`. Another version of Bindery may have written unknown losses or modifiers.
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

export function sortedMappings<T extends ListedMapping>(mappings: T[]): T[] {
  return mappings.toSorted(
    (a, b) =>
      compareText(a.path, b.path) ||
      compareText(a.fsharp ?? "", b.fsharp ?? "") ||
      compareText(a.typescript, b.typescript) ||
      compareText(a.kind, b.kind),
  );
}

// A large listing takes seconds to print, and planning an update needs it more than once.
const printed = new WeakMap<Mapping[], string>();

export function printListing({ id, mappings }: Pick<Binding, "id" | "mappings">): string {
  return `{\n"format": ${format},\n"id": ${JSON.stringify(id)},\n${printMappings(mappings)}\n}\n`;
}

/** The part of a listing that holds the mappings. */
export function printMappings(mappings: Mapping[]): string {
  return cached(printed, mappings, () => printDeclarations(sortedMappings(mappings)));
}

/** Keeps what `printMappings` gave in another process. */
export function keepPrinted(mappings: Mapping[], text: string): void {
  printed.set(mappings, text);
}

export function parseListing(path: string, text: string): Listing {
  const content = parseVersioned(path, text, format);
  const written = Number(content.format);
  const mappings = written > lastWithObjects ? readDeclarations(content) : content.mappings;
  if (Array.isArray(mappings) && mappings.every(isMapping) && typeof content.id === "string")
    return { format: written, id: content.id, mappings: sortedMappings(mappings) };
  throw damaged(path, "it does not hold a list of mappings");
}

/** Most releases change no declaration, and this is far cheaper than reading their signatures. */
export function haveSameMappings({ mappings }: Listing, { mappings: others }: Listing): boolean {
  const keys = ["path", "kind", "typescript", "fsharp", "interop", "from", "doc"] as const;
  const isSame = (mapping: ListedMapping, other?: ListedMapping): boolean =>
    keys.every((key) => mapping[key] === other?.[key]) &&
    String(mapping.modifiers) === String(other?.modifiers) &&
    String(mapping.losses) === String(other?.losses);
  return (
    mappings.length === others.length && mappings.every((each, at) => isSame(each, others[at]))
  );
}

/** Beside a listing of format 1, another loses what that lacks, so that it is not seen as a change. */
export function comparable(left: Listing, right: Listing): [Listing, Listing] {
  const hasFirst = Math.min(left.format, right.format) === 1;
  const levelled = (listing: Listing): Listing =>
    hasFirst && listing.format > 1
      ? { ...listing, mappings: listing.mappings.map(inFirstFormat) }
      : listing;
  return [levelled(left), levelled(right)];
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
