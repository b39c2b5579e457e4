import type { PackedMapping } from "../../page-data.js";

export interface Mapping {
  path: string;
  typescript: string;
  kind: string;
  fsharp: string | null;
  losses: string[];
  modifiers: string[];
  from?: string;
}

export interface Filter {
  search: string;
  /** A mapping's kind, or `unbound`. */
  kind: string;
  /** A kind of loss, or `any`. */
  loss: string;
}

export function unpack(part: PackedMapping[]): Mapping[] {
  let [path, typescript] = ["", ""];
  return part.map(([newPath, newText, kind, fsharp, losses, modifiers = [], from]) => {
    path = newPath ?? path;
    typescript = newText ?? typescript;
    return { path, typescript, kind, fsharp, losses, modifiers, from };
  });
}

/** The mappings that contain every word. Exact names come first, then paths, then signatures. */
export function findMappings(mappings: Mapping[], { search, kind, loss }: Filter): Mapping[] {
  // Case-insensitive patterns avoid a lower-case copy of tens of megabytes.
  const words = search
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => word.replace(/[^\w]/g, "\\$&"));
  const patterns = words.map((word) => new RegExp(word, "i"));
  const exact = new RegExp(`^${words.join("\\W")}$`, "i");
  const last = new RegExp(`[.:]${words.join("\\W")}$`, "i");
  const ranks: [Mapping[], Mapping[], Mapping[], Mapping[]] = [[], [], [], []];
  for (const mapping of mappings) {
    const { path, typescript, fsharp, losses } = mapping;
    if (kind !== "" && (kind === "unbound" ? fsharp !== null : mapping.kind !== kind)) continue;
    if (loss !== "" && (loss === "any" ? losses.length === 0 : !losses.includes(loss))) continue;
    if (patterns.length === 0) ranks[0].push(mapping);
    else if (patterns.every((word) => word.test(path)))
      ranks[exact.test(path) ? 0 : last.test(path) ? 1 : 2].push(mapping);
    else if (
      patterns.every((word) => word.test(path) || word.test(typescript) || word.test(fsharp ?? ""))
    )
      ranks[3].push(mapping);
  }
  return ranks[0].concat(ranks[1], ranks[2], ranks[3]);
}

export type Forms = [Mapping, ...Mapping[]];

/** One declaration may have several forms in F#, which then share its row. */
export function byDeclaration(mappings: Mapping[]): Forms[] {
  const groups: Forms[] = [];
  for (const mapping of mappings) {
    const group = groups.at(-1);
    const isSame = group?.[0].path === mapping.path && group[0].typescript === mapping.typescript;
    if (isSame) group.push(mapping);
    else groups.push([mapping]);
  }
  return groups;
}
