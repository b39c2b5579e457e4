// An anonymous union is named after its position, but a value that one position gives must fit
// another. So equal ones are one type, and each keeps its name.
//
//   mode: "on" | "off", setMode(mode: "on" | "off")   ->   type SetModeMode = OptionsMode
import { groupBy, sortBy } from "../../../common/collections.js";
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsDeclaration, FsType } from "../../model/fs-tree.js";
import { selfType } from "../../model/fs-types.js";
import { noting } from "../../model/rules.js";
import { parseSelector, pathOf } from "../../model/names/symbol-paths.js";
import { mapDeclarations, type PassOptions } from "../pass.js";
import { erasedKey, withInfos } from "../type-queries.js";

export function mergeEqualUnions(binding: FsBinding, { unmatched = [] }: PassOptions): FsBinding {
  const { types } = binding;
  const isOverridden = (union: FsDeclaration): boolean =>
    unmatched.some(({ text }) => parseSelector(text).path.startsWith(`${pathOf(union)}.`));
  const anonymous = binding.declarations.filter(
    (each) =>
      each.wantedName.rank === "hoisted" &&
      each.subtypes &&
      each.typeParameters.length + each.bases.length === 0 &&
      !isOverridden(each),
  );
  const keyOf = ({ kind, cases, subtypes = [] }: FsDeclaration): string => {
    const parts = cases.map(({ name, value, payload }) =>
      JSON.stringify([name, value, payload && erasedKey(types, payload)]),
    );
    return [kind, ...parts.sort(), ...subtypes.map((each) => erasedKey(types, each)).sort()].join();
  };
  const targets = new Map<string, FsType>();
  for (const equal of groupBy(anonymous, keyOf).values()) {
    // One in the root module comes first, since any other module can mention it at no cost.
    const [first, ...others] = sortBy(
      equal,
      (each) => `${each.wantedName.module.length} ${pathOf(each)} ${each.id}`,
    );
    if (first) for (const { id } of others) targets.set(id, selfType(first));
  }
  const infos = new Map(
    Array.from(targets, ([id, target]) => [id, { ...types.infoOf(id), target }]),
  );
  const merged = mapDeclarations(binding, (union) => {
    const equals = targets.get(union.id);
    return equals ? { ...union, equals, rules: noting(union, "equal-unions") } : union;
  });
  return { ...merged, types: withInfos(types, infos) };
}
