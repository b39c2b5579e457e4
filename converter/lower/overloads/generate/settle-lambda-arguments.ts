// F# infers a lambda's argument types only if all overloads that start alike agree on them, and two
// generic overloads never do. A type parameter that only those arguments mention gets its default,
// as it would in TypeScript. The overload with the union stays generic.
//
//   at<'S>(step: Func<Visit<'S>, bool>), at<'S>(step: Func<Visit<'S>, bool>, next: …)
//   ->   at(step: Func<Visit<obj>, bool>), at(step: Func<Visit<obj>, bool>, next: …)
import { groupBy } from "../../../../common/collections.js";
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember } from "../../../model/fs-tree.js";
import {
  isCore,
  mapTypes,
  splitDelegate,
  substitute,
  variablesOf,
} from "../../../model/fs-types.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { erasedKey, expand, expandsTo } from "../../type-queries.js";
import { mapOverloadSets } from "../overload-sets.js";

export function settleLambdaArguments(binding: FsBinding): FsBinding {
  const { types } = binding;
  return mapOverloadSets(binding, (overloads) => {
    const takers = overloads.filter(
      (method) => method.role === "variant" && firstLambda(types, method) >= 0,
    );
    const start = (method: FsMember): string =>
      method.parameters
        .slice(0, firstLambda(types, method))
        .map(({ type }) => erasedKey(types, type))
        .join();
    const overlapping = [...groupBy(takers, start).values()]
      .filter((group) => new Set(group.map(({ parameters }) => parameters.length)).size > 1)
      .flat();
    return overloads.map((method) =>
      overlapping.includes(method) ? settle(types, method) : method,
    );
  });
}

function firstLambda(types: TypeTable, { parameters }: FsMember): number {
  return parameters.findIndex(
    ({ type, rest }) => !rest && expandsTo(types, type, "Func", "Action"),
  );
}

function settle(types: TypeTable, method: FsMember): FsMember {
  const inferred = variablesOf(
    method.parameters.map(({ type }) => {
      const plain = expand(types, type);
      return isCore(plain, "Func", "Action") ? splitDelegate(plain)[1] : plain;
    }),
  );
  const given = variablesOf(method.parameters.map(({ type }) => type));
  const settled = method.typeParameters.filter(
    ({ name, settlesTo }) => settlesTo && given.includes(name) && !inferred.includes(name),
  );
  if (settled.length === 0) return method;
  const names = settled.map(({ name }) => name);
  const args = settled.flatMap(({ settlesTo }) => settlesTo ?? []);
  return {
    ...mapTypes(method, (type) => substitute(type, names, args)),
    typeParameters: method.typeParameters.filter((each) => !settled.includes(each)),
    rules: noting(method, "parameter-settled"),
  };
}
