// Hundreds of props types list the same attributes among their own. `api.json` has such a run of
// fields in one list, and the others point to it.
//
//   ["?size: float", "?id: string", … "?title: string"]   ->   ["?size: float", ["Html.Create", "id", "title"]]
import { cached } from "../../common/collections.js";
import { isTextList } from "../files/versioned-json.js";
import { fieldName } from "./shared-fields.js";

export type Run = [list: string, first: string, last: string];

interface Place {
  list: string;
  fields: string[];
  index: number;
}

const shortestRun = 4;
/** How many earlier lists are tried for a run that starts with one pair of fields. */
const placesPerPair = 8;

/** A list points only to those before it. */
export function withRuns(lists: Map<string, string[]>): Map<string, (string | Run)[]> {
  const places = new Map<string, Place[]>();
  const pairAt = (fields: string[], index: number): string =>
    `${fields[index] ?? ""}\n${fields[index + 1] ?? ""}`;
  const shortened = new Map<string, (string | Run)[]>();
  for (const [list, fields] of lists) {
    const items: (string | Run)[] = [];
    for (let at = 0; at < fields.length;) {
      const found = longestRun(places.get(pairAt(fields, at)) ?? [], fields, at);
      items.push(found?.run ?? fields[at] ?? "");
      at += found?.length ?? 1;
    }
    shortened.set(list, items);
    // A run is told by its names, so none can point to a list in which one repeats.
    if (new Set(fields.map(fieldName)).size < fields.length) continue;
    for (const index of fields.keys()) {
      const known = cached(places, pairAt(fields, index), (): Place[] => []);
      if (known.length < placesPerPair) known.push({ list, fields, index });
    }
  }
  return shortened;
}

function longestRun(
  places: Place[],
  wanted: string[],
  start: number,
): { run: Run; length: number } | undefined {
  let best: { run: Run; length: number } | undefined;
  for (const { list, fields, index } of places) {
    let length = 0;
    while (start + length < wanted.length && fields[index + length] === wanted[start + length])
      length++;
    if (length < shortestRun || length <= (best?.length ?? 0)) continue;
    const nameAt = (offset: number): string => fieldName(wanted[start + offset] ?? "");
    best = { run: [list, nameAt(0), nameAt(length - 1)], length };
  }
  return best;
}

/** Gives the fields of a list by its name. Undefined if it, or one that it points to, is malformed. */
export type ReadList = (name: string) => string[] | undefined;

export function listReader(written: Map<string, unknown>): ReadList {
  const whole = new Map<string, string[] | undefined>();
  function fieldsOf(item: unknown): string[] | undefined {
    if (typeof item === "string") return [item];
    const [list = "", ...ends] = isTextList(item) ? item : [];
    const fields = read(list) ?? [];
    const [first = -1, last = -1] = ends.map((end) =>
      fields.findIndex((each) => fieldName(each) === end),
    );
    return first >= 0 && last >= first ? fields.slice(first, last + 1) : undefined;
  }
  function read(name: string): string[] | undefined {
    if (whole.has(name)) return whole.get(name);
    // A list that leads back to itself finds this.
    whole.set(name, undefined);
    const items = written.get(name);
    const fields: unknown = Array.isArray(items) && items.flatMap(fieldsOf);
    if (isTextList(fields)) whole.set(name, fields);
    return whole.get(name);
  }
  return read;
}
