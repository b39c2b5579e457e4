// TypeScript gives a type parameter its default when a call says nothing of it. F# leaves it open, and
// then refuses to use the result. It prefers an overload that is not generic.
//
//   store<Row = any>(name): Store<Row>   ->   also store(name): Store<obj>
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember, FsType } from "../../../model/fs-tree.js";
import { substitute, variablesOf } from "../../../model/fs-types.js";
import { noting } from "../../../model/rules.js";
import { mapOverloadSets } from "../overload-sets.js";
import { parametersKey } from "../signature-key.js";

export function settleTypeParameters(binding: FsBinding): FsBinding {
  const { types } = binding;
  return mapOverloadSets(binding, (overloads) => {
    const settled = overloads.map(settle);
    if (!settled.some(Boolean)) return overloads;
    const callOf = (method: FsMember): string =>
      parametersKey(types, {
        ...method,
        parameters: method.parameters.map((each) => ({ ...each, optional: false })),
      });
    const keys = new Set(
      overloads.filter(({ typeParameters }) => typeParameters.length === 0).map(callOf),
    );
    return overloads.flatMap((method, index) => {
      const plain = settled[index];
      return plain && keys.size < keys.add(callOf(plain)).size ? [method, plain] : method;
    });
  });
}

function settle(method: FsMember): FsMember | undefined {
  const { typeParameters, role, firstField } = method;
  const args = typeParameters.flatMap(({ settlesTo }) => settlesTo ?? []);
  if (role === "explicit" || args.length === 0 || args.length < typeParameters.length)
    return undefined;
  const names = typeParameters.map(({ name }) => name);
  const mentions = (type: FsType): boolean =>
    variablesOf([type]).some((name) => names.includes(name));
  // A call that gives such an argument has said what it means.
  const telling = method.parameters.findIndex(({ type }) => mentions(type));
  if (
    !mentions(method.result) ||
    (telling >= 0 && (firstField !== undefined || !method.parameters[telling]?.optional))
  )
    return undefined;
  return {
    ...method,
    role: role === "named" ? role : "variant",
    isRepeat: true,
    typeParameters: [],
    parameters: telling < 0 ? method.parameters : method.parameters.slice(0, telling),
    result: substitute(method.result, names, args),
    losses: [],
    rules: noting(method, "parameter-settled"),
  };
}
