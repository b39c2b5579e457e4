// Coverage and fidelity, taken by comparing the two trees.
import type { Measures, Share } from "./model/binding.js";
import type { LossKind } from "./model/losses.js";
import { expand } from "./lower/type-queries.js";
import type { FsBinding } from "./model/fs-binding.js";
import type { CoreName, FsType } from "./model/fs-tree.js";
import { argumentsOf, isCore } from "./model/fs-types.js";
import type { Overridden } from "./shape/overrides/apply-overrides.js";
import type { TsMember } from "./model/ts-tree.js";

/** These only arrange other types, so they are no position themselves. */
const containers: CoreName[] = [
  "option",
  "OrNull",
  "array",
  "ResizeArray",
  "tuple",
  "U",
  "OneOf",
  "MaybePromise",
  "Func",
  "Action",
  "Variadic",
  "Dict",
];

export function measure(
  { source, omissions, forDependents }: Overridden,
  binding: FsBinding,
): { measures: Measures; unbound: TsMember[] } {
  // `source` is the package before `dropRejected`, so whatever was given up since counts as unbound.
  const kept = new Map(binding.declarations.map((each) => [each.id, each]));
  const bound = new Set(
    binding.declarations.flatMap(({ members, covered }) => [
      ...covered,
      ...members.map(({ from }) => from),
    ]),
  );
  const paths = new Set([...bound].map((member) => member?.source.origin.path));
  const values = source.values.filter(
    ({ boundBy, member }) => kept.has(boundBy) && (member === undefined || paths.has(member)),
  );
  const declarations = source.declarations.filter(({ id }) => kept.has(id));
  const members = declarations.flatMap((each) =>
    each.kind === "object" ? each.members.filter(({ inherited }) => !inherited) : [],
  );
  const unbound = members.filter((member) => !bound.has(member));
  const enums = declarations.filter((each) => each.kind === "enum");
  const cases = enums.flatMap((each) => each.cases).length;
  const boundCases = enums
    .flatMap(({ id }) => [...(kept.get(id)?.cases ?? []), ...(kept.get(id)?.members ?? [])])
    .filter((each) => each.source).length;

  // What an override left out is unbound too, and a type that it emptied says nothing.
  const omitted = omissions.filter(({ kind }) => kind !== "type").length;
  const emptied = new Set(forDependents.emptied);

  const fidelity: Share = { kept: 0, total: unbound.length + omitted };
  const losses: Measures["losses"] = {};
  const note = (loss: LossKind): void => {
    losses[loss] = (losses[loss] ?? 0) + 1;
    if (loss === "overload-collapsed") fidelity.total++;
  };
  const count = (written: FsType): void => {
    const type = written.standsFor ?? written;
    if (type.loss) note(type.loss);
    // An abbreviation of `obj` is `obj` at every place that names it.
    const plain = expand(binding.types, type);
    const isObj = isCore(plain, "obj");
    const isAny = isObj && !type.loss && !plain.loss;
    if (!isAny && !isCore(type, ...containers)) {
      fidelity.total++;
      const isEmpty = type.loss === "stand-in" || (plain.kind === "named" && emptied.has(plain.id));
      if (!isObj && !isEmpty) fidelity.kept++;
    }
    argumentsOf(type).forEach(count);
  };
  for (const declaration of binding.declarations) {
    declaration.losses.forEach(note);
    declaration.positions.forEach(count);
    for (const member of declaration.members) {
      if (member.role !== "declared" || member.from?.inherited) continue;
      member.losses.forEach(note);
      for (const { type } of member.parameters) count(type);
      if (member.kind !== "constructor") count(member.result);
    }
  }
  const measures = {
    values: { kept: values.length, total: source.values.length },
    members: {
      kept: members.length - unbound.length + boundCases,
      total: members.length + cases + omitted,
    },
    fidelity,
    losses,
  };
  return { measures, unbound };
}
