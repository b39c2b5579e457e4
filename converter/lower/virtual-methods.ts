// A subclass written in F# can override a method only if it is an abstract slot with a default.
import { erasedKey, familyOf, headOf } from "./heads.js";
import type { Lowering } from "./lowering.js";
import { compiledType } from "./settle-overloads.js";
import type { FsMember, FsType } from "../model/fs-tree.js";
import { substitute } from "../model/fs-types.js";

export function slotTypes(method: FsMember): FsType[] {
  return [...method.parameters.map(compiledType), method.result];
}

export function markVirtual(
  lowering: Lowering,
  members: FsMember[],
  bases: FsType[],
  overridable: boolean,
): FsMember[] {
  const keyOf = (name: string, types: FsType[]): string =>
    `${name}(${types.map((type) => erasedKey(lowering, type)).join()})`;
  const inherited = bases
    .flatMap((base) => familyOf(lowering, base))
    .flatMap((base) => {
      if (base.kind !== "named") return [];
      const { virtuals = [], variables } = headOf(lowering, base.id);
      return virtuals.map(({ name, types }) => ({
        name,
        key: keyOf(
          name,
          types.map((type) => substitute(type, variables, base.args)),
        ),
      }));
    });
  const names = new Set(inherited.map(({ name }) => name));
  const keys = new Set(inherited.map(({ key }) => key));
  return members.flatMap((member) => {
    const { from } = member;
    if (from?.kind !== "method" || member.form !== "concrete" || member.typeParameters.length > 0)
      return [member];
    if (names.has(member.name)) {
      if (!keys.has(keyOf(member.name, slotTypes(member)))) return [member];
      lowering.covered.add(from);
      return [];
    }
    // All overloads are one function in JavaScript, so an override must be able to take every call.
    const isWhole =
      overridable &&
      member.role === "declared" &&
      from.signatures.length === 1 &&
      !member.parameters.some(
        ({ optional }, index) =>
          !optional &&
          from.signatures[0]?.parameters[index]?.optional &&
          !member.parameters.at(-1)?.rest,
      ) &&
      member.name === from.key.name &&
      !from.key.symbol;
    return [isWhole ? { ...member, form: "virtual" } : member];
  });
}
