// `retry(options: RetryOptions)` can also be called as `retry(attempts = 3)`.
import { limits } from "../model/limits.js";
import { withFieldOverloads } from "./field-overloads.js";
import { erasedKey, familyOf } from "./heads.js";
import type { Lowering } from "./lowering.js";
import { freeName } from "./member-names.js";
import { objectsAmong, optionsOf } from "./option-fields.js";
import type { FsMember, FsParameter, FsType } from "../model/fs-tree.js";
import { requiredParameters } from "../model/fs-types.js";
import { unionOverloads } from "./union-overloads.js";

/** The methods of one name as they must then be, and their overloads with named options. */
export function withNamedOptions(
  lowering: Lowering,
  siblings: FsMember[],
  resultOf: (method: FsMember) => FsType,
): { declared: FsMember[]; named: FsMember[] } {
  const changed = new Map<FsMember, FsMember[]>();
  const forms = withoutRivals(
    lowering,
    siblings.flatMap((method) => formsOf(lowering, method)),
  );
  const named = forms.flatMap(({ method, place, fields }) => {
    // F# reads `Timer(delay = 1)` as `Timer()` followed by setting `delay`, if it can, and silently.
    const shorter = siblings.filter((each) => requiredParameters(each).length <= place);
    const settable = shorter.length > 0 ? settableNames(lowering, resultOf(method)) : [];
    if (fields.some(({ name }) => settable.includes(name))) {
      // The shorter call can be left to the named form, which passes `{}`.
      const [only, ...others] = shorter;
      const isSameCall = only === method || only?.parameters.length === place;
      if (!only || !isSameCall || others.length > 0 || requiredParameters(only).length < place)
        return [];
      if (fields.some(({ optional }) => !optional) || method.from?.inherited) return [];
      changed.set(
        only,
        only === method ? [{ ...only, parameters: requiredUpTo(only.parameters, place) }] : [],
      );
    }
    return namedOverloads(lowering, method, place, fields, siblings.length);
  });
  return { declared: siblings.flatMap((each) => changed.get(each) ?? each), named };
}

/** A method with the fields of its parameter at `place` as named arguments. */
interface Form {
  method: FsMember;
  place: number;
  fields: FsParameter[];
}

function formsOf(lowering: Lowering, method: FsMember): Form[] {
  const { parameters } = method;
  if (method.role !== "declared" || parameters.at(-1)?.rest) return [];
  const lastRequired = parameters.findLastIndex(({ optional }) => !optional);
  return parameters
    .flatMap((parameter, place) => {
      const fields = place >= lastRequired ? optionsOf(lowering, parameter) : [];
      return fields.length > 0 ? [{ method, place, fields }] : [];
    })
    .slice(0, limits.optionObjects);
}

/** Of two forms that some call would fit, one stays. */
function withoutRivals(lowering: Lowering, forms: Form[]): Form[] {
  const typesOf = ({ method, place, fields }: Form, count: number): string =>
    [...method.parameters.slice(0, place), ...fields]
      .slice(0, count)
      .map(({ type }) => erasedKey(lowering, type))
      .join();
  const has = ({ fields }: Form, { name }: FsParameter): boolean =>
    fields.some((each) => each.name === name);
  const admits = (form: Form, other: Form): boolean =>
    other.fields.every((field) => field.optional === true || has(form, field));
  const dropped = forms.flatMap((form, index) =>
    forms.flatMap((other, otherIndex) => {
      const overlaps =
        typesOf(form, other.place) === typesOf(other, other.place) &&
        other.fields.some((field) => has(form, field));
      if (!overlaps || form.place > other.place) return [];
      // TypeScript would take the first.
      if (form.place === other.place)
        return index < otherIndex && admits(form, other) && admits(other, form) ? other : [];
      // Fields can be given by position, so `f({ name, size })` takes the calls of `f(name, { size })`.
      return other.method.source?.doc?.deprecated === undefined ? form : other;
    }),
  );
  return forms.filter((form) => !dropped.includes(form));
}

function requiredUpTo(parameters: FsParameter[], place: number): FsParameter[] {
  return parameters.map((each, index) => (index <= place ? { ...each, optional: false } : each));
}

function namedOverloads(
  lowering: Lowering,
  method: FsMember,
  place: number,
  named: FsParameter[],
  siblings: number,
): FsMember[] {
  const leading = method.parameters.slice(0, place).map((each, _, all) => {
    const taken = new Set(
      [...named, ...all.filter((other) => other !== each)].map(({ name }) => name),
    );
    return { ...each, optional: false, name: freeName(each.name, taken) };
  });
  const overload: FsMember = {
    ...method,
    role: "named",
    attributes: [{ name: "ParamObject", from: place }, ...method.attributes],
    parameters: [...leading, ...named],
    losses: [],
  };
  const room = Math.floor(limits.repeatedFields / named.length / siblings);
  const [main = overload, ...forFields] = withFieldOverloads(lowering, overload, place);
  return [...unionOverloads(lowering, main, room > 1 ? 3 : 2, place), ...forFields];
}

function settableNames(lowering: Lowering, type: FsType): string[] {
  const members = objectsAmong(lowering, familyOf(lowering, type)).flatMap(
    ({ source }) => source.members,
  );
  return members.flatMap((member) =>
    member.kind === "property" && !member.readonly && !member.access
      ? [member.key.renamed ?? member.key.name]
      : [],
  );
}
