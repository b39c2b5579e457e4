// The types of the bindings that one references. The platform has tens of thousands of signatures, of
// which a diff needs a few, so each type is read when it is first asked for.
import { cached, groupBy } from "../../common/collections.js";
import type { ListedMapping, Listing } from "./listing.js";
import { type Api, foreignName, readApi } from "./read-api.js";

const byOwner = new WeakMap<Listing, Map<string, ListedMapping[]>>();

/** For the binding with this ID: from a type's name to an API of that type alone. */
export function readReferences(id: string, references: Listing[]): Api["foreign"] {
  // `Bindery.A.B` is a binding before it is a module of `Bindery.A`.
  const roots = references
    .map((listing) => ({ listing, root: foreignName(`${listing.id}.`, id) }))
    .sort((a, b) => b.root.length - a.root.length);
  const types = new Map<string, Api | undefined>();
  return (name) =>
    cached(types, name, () => {
      const { listing, root = "" } = roots.find((each) => name.startsWith(each.root)) ?? {};
      if (!listing) return undefined;
      const owners = cached(byOwner, listing, () => groupBy(listing.mappings, ownerOf));
      const mappings = owners.get(name.slice(root.length));
      const declares = (each: string): boolean => owners.get(each)?.some(isType) ?? false;
      return mappings && readApi({ ...listing, mappings }, { root, declares });
    });
}

/** `Shapes.Circle` in `Bindery.Shapes` is `.Circle`, as that binding's own listing has it. */
export function nameWithin(id: string, name: string): string | undefined {
  const endings = id.split(".").map((_, at, segments) => segments.slice(at).join("."));
  const start = endings.find((ending) => name.startsWith(`${ending}.`));
  return start === undefined ? undefined : name.slice(start.length);
}

const isType = ({ kind }: ListedMapping): boolean => kind === "type";

/** `Fs.Stats` for `class Fs.Stats<'T>` and for `Fs.Stats<'T>.size: 'T`. */
function ownerOf(mapping: ListedMapping): string {
  const text = mapping.fsharp ?? "";
  const pattern = isType(mapping)
    ? /^\w+ ((?:``.+?``|[^ <`])+)/
    : /^((?:``.+?``|[^ <:`])+)(?:<[^<>]*>)?\.(?:``|[^ .])/;
  return pattern.exec(text)?.[1] ?? "";
}
