// A call that leaves out optional arguments may fit several overloads. F# prefers one that needs
// none left out, so the call gets one of its own, with the result of the first.
//
//   read(path, ?encoding), read(path, ?limit)   ->   also read(path)
import { groupBy } from "../../../../common/collections.js";
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember } from "../../../model/fs-tree.js";
import { requiredParameters, variablesOf } from "../../../model/fs-types.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { mapOverloadSets } from "../overload-sets.js";
import { typeKeys } from "../signature-key.js";

/** A call of the method with this many positional arguments. */
interface Call {
  method: FsMember;
  length: number;
  /** The types of those arguments. */
  key: string;
}

export function addShortestCalls(binding: FsBinding): FsBinding {
  return mapOverloadSets(binding, (overloads) => {
    if (overloads.length === 1) return overloads;
    const calls = overloads
      .filter(({ role }) => role !== "explicit")
      .flatMap((method) => callsOf(binding.types, method));
    const alike = [...groupBy(calls, ({ key }) => key).values()];
    const ambiguous = alike
      .filter((equal) => equal.length > 1 && !equal.some(isPreferred))
      .filter((equal) => !equal.some(({ method }) => method.hasNamesakeSetter))
      .flatMap((equal) => equal.find(({ method }) => method.role !== "named") ?? []);
    const byMethod = groupBy(ambiguous, ({ method }) => method);
    const startsWithOptions = overloads.some(({ firstField }) => firstField === 0);
    const unshared = alike.flatMap((equal) => (equal.length === 1 ? equal : []));
    const mixed = unshared.flatMap((call) => plainCallFor(overloads, call) ?? []);
    const withShortest = overloads.flatMap((method) => {
      const added = byMethod.get(method)?.map(overloadFor) ?? [];
      // Subclasses call the first constructor, and most of them pass no options.
      const goesFirst =
        method.kind === "constructor" && added[0]?.parameters.length === 0 && startsWithOptions;
      return goesFirst ? [...added, method] : [method, ...added];
    });
    return [...withShortest, ...mixed];
  });
}

/**
 * A named form may vary one union and keep another, as no plain overload does. `f(1, "a")` would then
 * convert its arguments for both `f(float, U2<…>, ?depth)` and `f(float, string, ?options)`.
 */
function plainCallFor(overloads: FsMember[], { method, length }: Call): FsMember | undefined {
  if (method.role !== "named" || length !== method.firstField) return undefined;
  const [plain, other] = overloads.filter(({ role }) => role === "declared");
  if (other || plain?.kind !== "method" || !plain.parameters[length]?.optional) return undefined;
  const parameters = plain.parameters.map((each, index) => ({
    ...each,
    type: method.parameters[index]?.type ?? each.type,
    hasPlainOverloads: false,
  }));
  return overloadFor({
    method: { ...plain, typeParameters: method.typeParameters, parameters },
    length,
  });
}

function callsOf(types: TypeTable, method: FsMember): Call[] {
  const fixed = method.parameters.filter(({ rest }) => !rest).map(({ type }) => type);
  const keys = typeKeys(types, method, fixed);
  const required = requiredParameters(method).length;
  return Array.from({ length: fixed.length - required + 1 }, (_, extra) => {
    const length = required + extra;
    return { method, length, key: keys.slice(0, length).join(";") };
  });
}

/** A variant of a later signature does not count, as TypeScript gives the call to the earlier one. */
function isPreferred({ method: { parameters, role }, length }: Call, order: number): boolean {
  return (
    length === parameters.length &&
    (order === 0 || role !== "variant" || parameters.some(({ optional }) => optional))
  );
}

function overloadFor({ method, length }: Omit<Call, "key">): FsMember {
  const parameters = method.parameters
    .slice(0, length)
    .map((each) => ({ ...each, optional: false }));
  const used = variablesOf([...parameters.map(({ type }) => type), method.result]);
  return {
    ...method,
    role: "variant",
    typeParameters: method.typeParameters.filter(({ name }) => used.includes(name)),
    parameters,
    losses: [],
    rules: noting(method, "more-overloads"),
  };
}
