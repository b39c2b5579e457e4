// F# does not box `()` or a promise for a lambda, and among overloads nothing at all. So
// `fun x -> x + 1` is no `Func<_, obj>`.
//
//   each(visit: Func<float, obj>)   ->   each<'Any1>(visit: Func<float, 'Any1>)
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember } from "../../../model/fs-tree.js";
import { core, isCore, splitDelegate, variable } from "../../../model/fs-types.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { mapMembers } from "../../pass.js";
import { expand, expandsTo } from "../../type-queries.js";
import { isCall, mayBeVirtual, needsTypeArguments } from "../overload-sets.js";

export function openCallbackResults(binding: FsBinding): FsBinding {
  return mapMembers(binding, (method, owner) => {
    const open = isCall(method) ? withOpenResults(binding.types, method) : method;
    if (open === method || !mayBeVirtual(owner, method)) return open;
    return [method, { ...open, role: "variant", losses: [] }];
  });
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
