// F# prefers an overload that needs no conversion. But `pad("a", 2)` converts `2` to `float` in both
// of these, so they tie, and the one with the union must rank lower.
//
//   pad(text: U2<float, string>, width: float), pad(text: string, width: float)
//   ->   pad<'Fallback>(text: U2<float, string>, width: float), pad(text: string, width: float)
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember, FsParameter } from "../../../model/fs-tree.js";
import type { TypeTable } from "../../../model/type-info.js";
import { casesOf, expandsTo } from "../../type-queries.js";
import { withFallbackParameter, withFallbackTypeParameter } from "../lower-rank.js";
import { mapOverloadSets } from "../overload-sets.js";
import { parametersKey } from "../signature-key.js";

export function rankUnionsLower(binding: FsBinding): FsBinding {
  const { types } = binding;
  return mapOverloadSets(binding, (overloads) => {
    const explicit = overloads
      .filter(({ role }) => role === "explicit")
      .map((method) => parametersKey(types, method));
    return overloads.map((method) => {
      // Beside a form for explicit type arguments, the plain form must stay without any.
      if (!mayTie(types, method) || explicit.includes(parametersKey(types, method))) return method;
      if (method.typeParameters.length === 0) return withFallbackTypeParameter(method);
      return withFallbackParameter(method) ?? method;
    });
  });
}

function mayTie(types: TypeTable, { kind, parameters }: FsMember): boolean {
  const converts = ({ type, declaredType }: FsParameter): boolean =>
    !!declaredType || expandsTo(types, type, "float", "OrNull") || !!casesOf(types, type);
  return (
    kind === "method" &&
    parameters.some(
      (union) =>
        union.hasPlainOverloads && parameters.some((other) => other !== union && converts(other)),
    )
  );
}
