// F# does not box `()` or a promise for a lambda, and among overloads nothing at all. So
// `fun x -> x + 1` is no `Func<_, obj>`.
//
//   each(visit: Func<float, obj>)   ->   each<'Any1>(visit: Func<float, 'Any1>)
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember } from "../../../model/fs-tree.js";
import { core, isCore, splitDelegate, variable, variablesOf } from "../../../model/fs-types.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { mapMembers } from "../../pass.js";
import { expand, expandsTo } from "../../type-queries.js";
import { withFallbackParameter } from "../lower-rank.js";
import { isCall, mayBeVirtual, needsTypeArguments } from "../overload-sets.js";

export function openCallbackResults(binding: FsBinding): FsBinding {
  return mapMembers(binding, (method, owner) => {
    if (!isCall(method)) return method;
    const plain = withoutIdleTypeParameters(method);
    const open = withOpenResults(binding.types, plain);
    if (open === plain) return method;
    if (plain === method && !mayBeVirtual(owner, method)) return open;
    // Both are generic now, so the one that takes the declared type arguments has to rank lower.
    const kept = plain === method ? method : withFallbackParameter(method);
    return kept ? [kept, { ...open, role: "variant", losses: [] }] : method;
  });
}

/** `use<State>(step: Step<State>)` keeps `'State` even where its F# signature has no use for it. */
function withoutIdleTypeParameters(method: FsMember): FsMember {
  const used = variablesOf([...method.parameters.map(({ type }) => type), method.result]);
  const isIdle = method.typeParameters.every(({ name }) => !used.includes(name));
  return isIdle && method.typeParameters.length > 0 ? { ...method, typeParameters: [] } : method;
}

function withOpenResults(types: TypeTable, method: FsMember): FsMember {
  if (method.kind !== "method" || needsTypeArguments(method)) return method;
  const added: string[] = [];
  const parameters = method.parameters.map((parameter, index) => {
    const plain = expand(types, parameter.type);
    const [args, result] = splitDelegate(plain);
    const isField = index >= (method.firstField ?? Infinity);
    if (parameter.rest || isField || !isCore(plain, "Func") || !expandsTo(types, result, "obj"))
      return parameter;
    added.push(`Any${index + 1}`);
    const open = { ...variable(`Any${index + 1}`), standsFor: result };
    return { ...parameter, type: { ...plain, ...core("Func", ...args, open) } };
  });
  if (added.length === 0) return method;
  const typeParameters = [...method.typeParameters, ...added.map((name) => ({ name }))];
  return { ...method, parameters, typeParameters, rules: noting(method, "open-result") };
}
