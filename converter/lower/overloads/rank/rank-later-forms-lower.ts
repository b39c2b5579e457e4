// Two of TypeScript's overloads may each give a named form after the same arguments. A call with the
// fields that they share fits both, and TypeScript would take the first.
//
//   read(text: string, ?depth): Tree, read(text: string, ?depth, ?decode): obj
//   ->   read(text: string, ?depth): Tree, read<'Fallback>(text: string, ?depth, ?decode): obj
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember } from "../../../model/fs-tree.js";
import type { TypeTable } from "../../../model/type-info.js";
import { erasedKey } from "../../type-queries.js";
import { withFallbackTypeParameter } from "../lower-rank.js";
import { mapOverloadSets } from "../overload-sets.js";

export function rankLaterFormsLower(binding: FsBinding): FsBinding {
  return mapOverloadSets(binding, (overloads) => {
    const forms = overloads.filter(
      ({ kind, role, typeParameters }) =>
        kind === "method" && role === "named" && typeParameters.length === 0,
    );
    const keys = forms.map((form) => requiredKey(binding.types, form));
    const later = forms.filter((form, at) =>
      forms
        .slice(0, at)
        .some((other, index) => keys[index] === keys[at] && other.source !== form.source),
    );
    return overloads.map((each) => (later.includes(each) ? withFallbackTypeParameter(each) : each));
  });
}

/** Equal for two forms that take the same shortest call. */
function requiredKey(types: TypeTable, { parameters, firstField = 0 }: FsMember): string {
  return parameters
    .filter(({ optional }) => !optional)
    .map(({ name, type }, index) => `${index < firstField ? "" : name}:${erasedKey(types, type)}`)
    .join();
}
