// .NET refuses two overloads with the same parameter types. The first that TypeScript declares
// stays, as that is the one that TypeScript would choose.
//
//   get(key: "a"): A, get(key: string): B   ->   get(key: string): A, with the loss `overload-collapsed`
import { groupBy } from "../../../../common/collections.js";
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember, MemberRole } from "../../../model/fs-tree.js";
import { compiledType } from "../../../model/fs-types.js";
import type { TypeTable } from "../../../model/type-info.js";
import { expandsTo } from "../../type-queries.js";
import { mapOverloadSets } from "../overload-sets.js";
import { parametersKey, signatureKey, typeKeys } from "../signature-key.js";

const precedence: Record<MemberRole, number> = {
  declared: 0,
  helper: 0,
  keyed: 1,
  explicit: 1,
  variant: 2,
  named: 3,
};

/** What TypeScript declares comes before what Bindery adds. */
export function byPrecedence(left: FsMember, right: FsMember): number {
  return precedence[left.role] - precedence[right.role];
}

export function dropEqualSignatures(binding: FsBinding): FsBinding {
  return mapOverloadSets(binding, (overloads) => distinctOverloads(binding.types, overloads));
}

export function distinctOverloads(types: TypeTable, overloads: FsMember[]): FsMember[] {
  const methods = overloads.map((each) => withoutTrailingUnits(types, each));
  if (methods.length === 1) return methods;
  const resultKey = (method: FsMember): string | undefined =>
    typeKeys(types, method, [...method.parameters.map(compiledType), method.result]).at(-1);
  const survivors = new Map<FsMember, FsMember>();
  for (const equal of groupBy(methods, (method) => signatureKey(types, method)).values()) {
    const [kept, ...dropped] = equal.sort(byPrecedence);
    const losesResult = dropped.some(
      (method) => method.role === "declared" && resultKey(method) !== resultKey(kept),
    );
    survivors.set(
      kept,
      losesResult ? { ...kept, losses: [...kept.losses, "overload-collapsed"] } : kept,
    );
  }
  return withoutCrowdedExplicit(
    types,
    methods.flatMap((method) => survivors.get(method) ?? []),
  );
}

/** To F#, `f(x: unit)` is `f()`. */
function withoutTrailingUnits(types: TypeTable, method: FsMember): FsMember {
  const { parameters } = method;
  const length = parameters.findLastIndex(({ type }) => !expandsTo(types, type, "unit")) + 1;
  return length < parameters.length
    ? { ...method, parameters: parameters.slice(0, length) }
    : method;
}

/** An explicit form can stand beside one with the same parameters only if that one is not generic. */
function withoutCrowdedExplicit(types: TypeTable, methods: FsMember[]): FsMember[] {
  const generic = methods.filter(
    ({ role, typeParameters }) => role !== "explicit" && typeParameters.length > 0,
  );
  return methods.filter(
    (method) =>
      method.role !== "explicit" ||
      !generic.some((other) => parametersKey(types, other) === parametersKey(types, method)),
  );
}
