// TypeScript gives a type parameter its default when a call says nothing of it. F# leaves it open, and
// then refuses to use the result. It prefers an overload that is not generic.
//
//   store<Row = any>(name): Store<Row>   ->   also store(name): Store<obj>
//   queue<T, Meta = any>(first: T): Queue<T, Meta>   ->   also queue<T>(first: T): Queue<T, obj>
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember, FsType } from "../../../model/fs-tree.js";
import { substitute, variablesOf } from "../../../model/fs-types.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { withFallbackParameter } from "../lower-rank.js";
import { mapOverloadSets } from "../overload-sets.js";
import { parametersKey } from "../signature-key.js";

export function settleTypeParameters(binding: FsBinding): FsBinding {
  const { types } = binding;
  return mapOverloadSets(binding, (all) => {
    const overloads = all.flatMap((method) => withoutLastParameters(types, method, all));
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

/** Both stay generic, so the original has to rank lower in another way. */
function withoutLastParameters(
  types: TypeTable,
  method: FsMember,
  overloads: FsMember[],
): FsMember[] {
  const { typeParameters, parameters, role } = method;
  const given = variablesOf(parameters.map(({ type }) => type));
  const kept =
    typeParameters.findLastIndex(({ name, settlesTo }) => !settlesTo || given.includes(name)) + 1;
  const dropped = typeParameters.slice(kept);
  const isPlain = role === "declared" && kept > 0 && dropped.length > 0;
  const lower = isPlain ? withFallbackParameter(method) : undefined;
  if (
    !lower ||
    overloads.some((each) => parametersKey(types, each) === parametersKey(types, lower))
  )
    return [method];
  const result = dropped.reduceRight(
    (type, { name, settlesTo = type }) => substitute(type, [name], [settlesTo]),
    method.result,
  );
  const rules = noting(method, "parameter-settled");
  return [
    { ...method, typeParameters: typeParameters.slice(0, kept), result, rules },
    { ...lower, role: "explicit", losses: [] },
  ];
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
