// A field may select an overload for only some of the arguments that come before the options.
//
//   clean(source: Page, options: { inPlace: true }), clean(source: Page | string, options?: Options)
//   ->   clean(source: Page, inPlace, ?gap), clean(source: Page, ?gap), clean(source: string, ?inPlace, ?gap)
import type { FsType } from "../../../model/fs-tree.js";
import type { TypeTable } from "../../../model/type-info.js";
import { erasedKey } from "../../type-queries.js";
import type { Candidate } from "./select-by-options.js";
import { withoutCases } from "./without-cases.js";

/** Gives each such argument a candidate of its own, which the field can then be taken from. */
export function splitLeadingUnions(types: TypeTable, candidates: Candidate[]): Candidate[] {
  const selecting = candidates.filter(({ fields }) =>
    fields.some(({ literal, optional }) => literal !== undefined && !optional),
  );
  return selecting.reduce(
    (all, narrow) => all.flatMap((wide) => splitBy(types, narrow, wide)),
    candidates,
  );
}

function splitBy(types: TypeTable, narrow: Candidate, wide: Candidate): Candidate[] {
  if (narrow.index !== wide.index) return [wide];
  const keyOf = (type: FsType): string => erasedKey(types, type);
  const [only, ...others] = wide.method.parameters.slice(0, wide.index).flatMap((parameter, at) => {
    const type = narrow.method.parameters[at]?.type ?? parameter.type;
    return keyOf(type) === keyOf(parameter.type) ? [] : { parameter, type };
  });
  if (!only || others.length > 0) return [wide];
  const left = withoutCases(types, only.parameter.type, [only.type]);
  if (!left) return [wide];
  return [only.type, left].map((type) => {
    const parameters = wide.method.parameters.map((each) =>
      each === only.parameter ? { ...each, type } : each,
    );
    return { ...wide, method: { ...wide.method, parameters } };
  });
}
