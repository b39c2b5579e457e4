// A field's value or presence may choose among TypeScript's overloads, and with it the result's type.
// F# sees only which arguments are named, so each such field stays with one overload.
//
//   list(options: Options & { detailed: true }): Item[], list(options?: Options): string[]
//   ->   list(detailed, ?root): Item[], list(?root): string[]
import type { FsMember, Selector } from "../../../model/fs-tree.js";
import type { TypeTable } from "../../../model/type-info.js";
import { membersOf } from "../../helpers/containers.js";
import { erasedKey } from "../../type-queries.js";
import { mergeOptions, type Option } from "./option-fields.js";

/** A method whose parameter at `index` could give way to these fields. */
export interface Candidate {
  method: FsMember;
  index: number;
  fields: Option[];
  /** The objects that `fields` was merged from. */
  objects: Option[][];
  /** Values with which TypeScript would choose another overload. */
  refused: Selector[];
  /** All the fields, if these are one of the parts that they were split into. */
  splitFrom?: Option[];
}

/** The candidates take their options after the same arguments, in TypeScript's order. */
export function selectByOptions(types: TypeTable, overlapping: Candidate[]): Candidate[] {
  if (overlapping.length === 1) return overlapping;
  const needsNothing = ({ objects }: Candidate): boolean =>
    objects.some((fields) => fields.every(({ optional }) => optional));
  const isLoose = (each: Candidate): boolean =>
    !needsNothing(each) && requiredNames(each).length === 0;
  // Merged, `{ seconds } | { steps }` requires nothing, and would take the calls of an overload that does not.
  const split = overlapping.flatMap((each) =>
    isLoose(each) && overlapping.some(needsNothing)
      ? each.objects.map((fields) => ({
          ...each,
          fields: mergeOptions(types, [fields]),
          objects: [fields],
        }))
      : each,
  );
  const kept = split.filter((each) => !split.some((other) => makesNeedless(types, other, each)));
  return kept.map((general) => {
    const selecting = (list: Candidate[]): Option[] =>
      list.flatMap((other) => selectingField(other, general) ?? []);
    const earlier = (list: Candidate[]): Candidate[] =>
      list.filter((other) => split.indexOf(other) < split.indexOf(general));
    const own = (field: Option): Option | undefined =>
      general.fields.find(({ name }) => name === field.name);
    const isOther = (field: Option): boolean =>
      field.literal !== undefined && ![undefined, field.literal].includes(own(field)?.literal);
    const taken = [...selecting(earlier(kept)), ...selecting(kept).filter(isOther)].filter(
      (field) => {
        const mine = own(field);
        return mine && erasedKey(types, mine.type) === erasedKey(types, field.type);
      },
    );
    const fields = general.fields.filter(({ name }) => !taken.some((each) => each.name === name));
    const changing = earlier(split).filter((other) => !coversResult(types, general, other));
    const refused = selecting(changing).flatMap(({ name, literal }) =>
      literal !== undefined &&
      fields.some((each) => each.name === name && each.literal === undefined)
        ? { field: name, value: literal, isWanted: false }
        : [],
    );
    return { ...general, fields, refused };
  });
}

function requiredNames({ fields }: Candidate): string[] {
  return fields.flatMap(({ name, optional }) => (optional ? [] : name));
}

/** The one field that `special` requires and `general` does not. */
function selectingField(special: Candidate, general: Candidate): Option | undefined {
  const required = requiredNames(general);
  const [only, ...others] = special.fields.filter(
    ({ name, optional }) => !optional && !required.includes(name),
  );
  return others.length === 0 ? only : undefined;
}

/**
 * A literal is only its primitive in F#, so an overload for `format: "json"` would take every other
 * format too. And one for `async: true` adds nothing if the general result holds for both values.
 */
function makesNeedless(types: TypeTable, general: Candidate, special: Candidate): boolean {
  if (general === special) return false;
  return special.fields.some(({ name, type, literal, optional }) => {
    const field = general.fields.find((each) => each.name === name);
    if (literal === undefined || optional || !field || field.literal === literal) return false;
    if (typeof literal === "boolean")
      return field.literal === undefined && coversResult(types, general, special);
    const taken = membersOf(types, field.type).map((each) => erasedKey(types, each));
    return taken.includes(erasedKey(types, type));
  });
}

/** Whether each result of `special` is one of `general` too. */
export function coversResult(
  types: TypeTable,
  { method: general }: Pick<Candidate, "method">,
  { method: special }: Pick<Candidate, "method">,
): boolean {
  const keys = membersOf(types, general.result).map((each) => erasedKey(types, each));
  return keys.includes("obj") || keys.includes(erasedKey(types, special.result));
}
