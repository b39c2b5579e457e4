// Every overload that takes named options repeats their fields. `api.json` has such a list once, so
// that the file is small and a new option is a new line.
//
//   f: url: string * ?a: int * ?c: int -> unit   ->   ["f: url: string * ", "Options.Create", ["b"], " -> unit"]
import { cached, flatMap, groupBy } from "../../common/collections.js";

/** The text before the fields, the name of their list, those of it that are left out, and the rest. */
export type ShortSignature = [head: string, list: string, without: string[], tail: string];

export interface SharedFields {
  lists: Map<string, string[]>;
  /** By the whole signature. One that shares nothing is absent. */
  signatures: Map<string, ShortSignature>;
}

interface Cut {
  path: string;
  signature: string;
  head: string;
  fields: string;
  tail: string;
}

interface List {
  path: string;
  fields: string[];
  users: { cut: Cut; without: string[] }[];
}

const fewestFields = 4;
/** From this length a list stands apart even for one signature, whose line would be hard to compare. */
const longList = 16;
const separator = " * ";

const splitFields = (text: string): string[] => text.split(/ \* (?=\?)/);
export const fieldName = (field: string): string => field.slice(1, field.indexOf(": "));

/** A list is named after the path of the first signature that has all of it. */
export function shareFields(all: { path: string; signature: string }[]): SharedFields {
  const alike = [...groupBy(flatMap(all, cutFields), ({ fields }) => fields)]
    .map(([text, cuts]) => ({ fields: splitFields(text), cuts }))
    .filter(({ fields }) => fields.length >= fewestFields)
    .sort((a, b) => b.fields.length - a.fields.length);
  const lists: List[] = [];
  const listsWith = new Map<string, List[]>();
  for (const { fields, cuts } of alike) {
    const candidates = fields
      .map((field) => listsWith.get(field) ?? [])
      .reduce((fewest, each) => (each.length < fewest.length ? each : fewest));
    // The latest is the shortest, so it has the least to leave out.
    let list = candidates.findLast((each) => leftOut(each.fields, fields));
    if (!list) {
      list = { path: cuts[0].path, fields, users: [] };
      lists.push(list);
      for (const field of fields) cached(listsWith, field, () => []).push(list);
    }
    const without = leftOut(list.fields, fields) ?? [];
    for (const cut of cuts) list.users.push({ cut, without });
  }

  const shared: SharedFields = { lists: new Map(), signatures: new Map() };
  const used = lists.filter(({ users, fields }) => users.length > 1 || fields.length >= longList);
  for (const [path, own] of groupBy(used, (list) => list.path)) {
    for (const [index, { fields, users }] of own.entries()) {
      let name = path;
      for (let count = index + 1; shared.lists.has(name); count++) name = `${path} ${count}`;
      shared.lists.set(name, fields);
      for (const { cut, without } of users)
        shared.signatures.set(cut.signature, [cut.head, name, without, cut.tail]);
    }
  }
  return shared;
}

export function joinFields(fields: string[], without: string[]): string {
  return keptOf(fields, without).join(separator);
}

function keptOf(fields: string[], without: string[]): string[] {
  return without.length === 0
    ? fields
    : fields.filter((each) => !without.includes(fieldName(each)));
}

/** The names to leave out of `list` for `fields` to remain. Undefined if that is not worth it. */
function leftOut(list: string[], fields: string[]): string[] | undefined {
  if (list.length > 2 * fields.length) return undefined;
  const without: string[] = [];
  let found = 0;
  for (const field of list) {
    if (field === fields[found]) found++;
    else without.push(fieldName(field));
  }
  const isWhole = found === fields.length && keptOf(list, without).length === found;
  return isWhole ? without : undefined;
}

/** Optional parameters come last, and an arrow inside a type is in brackets. */
function cutFields({ path, signature }: Pick<Cut, "path" | "signature">): Cut | [] {
  if (!signature.includes("?")) return [];
  const start = signature.search(/(?<=: | \* )\?/);
  if (start < 0) return [];
  let depth = 0;
  for (const { 0: mark, index } of signature.slice(start).matchAll(/[()]| -> /g)) {
    if (mark !== " -> ") depth += mark === "(" ? 1 : -1;
    else if (depth === 0) {
      const [head, tail] = [signature.slice(0, start), signature.slice(start + index)];
      return { path, signature, head, fields: signature.slice(start, start + index), tail };
    }
  }
  return [];
}
