// Among overloads, F# does not box what a lambda returns, so `fun x -> x + 1` is no `Func<_, obj>`.
//
//   each(visit: Func<float, obj>)   ->   each<'Any1>(visit: Func<float, 'Any1>)
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember, FsType } from "../../../model/fs-tree.js";
import { argumentsOf, core, isCore, variable, variablesOf } from "../../../model/fs-types.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { expand } from "../../type-queries.js";
import { mapOverloadSets } from "../overload-sets.js";

export function openCallbackResults(binding: FsBinding): FsBinding {
  return mapOverloadSets(binding, (overloads, owner) => {
    if (overloads.length === 1) return overloads;
    return overloads.map((method, index) => {
      // A subclass could not override a generic method.
      const mayBeVirtual = owner.from?.overridable && method.signatureCount === 1 && index === 0;
      return mayBeVirtual ? method : withOpenResults(binding.types, method);
    });
  });
}

function withOpenResults(types: TypeTable, method: FsMember): FsMember {
  if (method.kind !== "method" || method.role === "explicit" || needsTypeArguments(method))
    return method;
  const added: string[] = [];
  const parameters = method.parameters.map((parameter, index) => {
    const plain = expand(types, parameter.type);
    const args = argumentsOf(plain);
    if (parameter.rest || !isCore(plain, "Func") || !isAny(types, args.at(-1))) return parameter;
    const result = { ...variable(`Any${index + 1}`), isAny: true };
    added.push(`Any${index + 1}`);
    return { ...parameter, type: { ...plain, ...core("Func", ...args.slice(0, -1), result) } };
  });
  if (added.length === 0) return method;
  const typeParameters = [...method.typeParameters, ...added.map((name) => ({ name }))];
  return { ...method, parameters, typeParameters, rules: noting(method, "open-result") };
}

/** Callers who must name the type arguments would have one more to name. */
function needsTypeArguments({ parameters, typeParameters }: FsMember): boolean {
  if (typeParameters.length === 0) return false;
  const required = parameters.filter(({ optional }) => !optional);
  const inferred = variablesOf(required.map(({ type }) => type));
  return typeParameters.some(({ name }) => !inferred.includes(name));
}

/** An `obj` with a loss stands for a type that was given up, and not for `any`. */
function isAny(types: TypeTable, type: FsType | undefined): boolean {
  if (!type || type.loss) return false;
  const plain = expand(types, type);
  return isCore(plain, "obj") && !plain.loss;
}
