// F# looks for `Clock.now` on a type `Clock` before a value `Clock`, and fails if that type has an
// instance member `now`. Callers name the value far more often, so the type gives way.
//
//   interface Clock { now() }, const Clock: Clock   ->   type ClockType, Exports.Clock: ClockType
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsType } from "../../model/fs-tree.js";
import { selfType } from "../../model/fs-types.js";
import { noting } from "../../model/rules.js";
import { declaredAmong } from "../overloads/generate/option-fields.js";
import { declarationsById, mapDeclarations } from "../pass.js";
import { selfAndAncestors } from "../type-queries.js";

export function yieldToValues(binding: FsBinding): FsBinding {
  const scope = { types: binding.types, declarations: declarationsById(binding) };
  const instanceMembers = (type: FsType): string[] =>
    declaredAmong(scope, selfAndAncestors(binding.types, type)).flatMap(({ declaration }) =>
      declaration.members.flatMap(({ name, form, kind }) =>
        form === "static" || kind === "constructor" ? [] : name,
      ),
    );
  const placeOf = (module: string[], name: string): string => [...module, name].join(".");
  const values = new Map(
    binding.declarations
      .filter(({ id }) => id.startsWith("exports:"))
      .flatMap(({ wantedName, members }) =>
        members
          .filter(({ kind, from }) => kind === "property" && from)
          .map(({ name, result }) => [placeOf(wantedName.module, name), result] as const),
      ),
  );
  return mapDeclarations(binding, (type) => {
    const { wantedName } = type;
    const [name] = wantedName.candidates;
    const value = values.get(placeOf(wantedName.module, name));
    if (!value) return type;
    const hidden = new Set(instanceMembers(value));
    if (!instanceMembers(selfType(type)).some((each) => hidden.has(each))) return type;
    return {
      ...type,
      wantedName: { ...wantedName, candidates: [`${name}Type`], rank: "declared" },
      rules: noting(type, "value-first"),
    };
  });
}
