import type { Binding, Mapping } from "../../converter/binding.js";
import { sortedBy } from "../collections.js";
import { damaged, isObject, isTextList, parseVersioned } from "./versioned-json.js";

const format = 1;

/** A published listing may name a kind of loss that this version no longer has. */
export type ListedMapping = Omit<Mapping, "losses"> & { losses: string[] };

/** One mapping per line, so that git's own diff of `api.json` can be read. */
export function printListing({ id, mappings }: Binding): string {
  const lines = sortedBy(
    mappings,
    (mapping) => mapping.path,
    (mapping) => mapping.fsharp ?? "",
    (mapping) => mapping.typescript,
    (mapping) => mapping.kind,
  ).map(({ path, kind, typescript, fsharp, interop, losses }) =>
    JSON.stringify({ path, kind, typescript, fsharp, interop, losses: [...losses].sort() }),
  );
  return `{
  "format": ${format},
  "id": ${JSON.stringify(id)},
  "mappings": [${lines.map((line) => `\n    ${line}`).join(",")}
  ]
}
`;
}

export function parseListing(path: string, text: string): ListedMapping[] {
  const { mappings } = parseVersioned(path, text, format);
  if (Array.isArray(mappings) && mappings.every(isMapping)) return mappings;
  throw damaged(path, "it does not hold a list of mappings");
}

function isMapping(value: unknown): value is ListedMapping {
  return (
    isObject(value) &&
    isTextList([value.path, value.kind, value.typescript, value.interop ?? ""]) &&
    (value.fsharp === null || typeof value.fsharp === "string") &&
    isTextList(value.losses)
  );
}
