// TypeScript takes any value of the right structure, and F# only a subtype. Where F# cannot have
// the inheritance, a conversion stands in for it.
//
//   class Dog implements Pet            ->   op_Implicit: Dog -> Pet
//   interface Log { (text: string) }    ->   op_Implicit: Action<string> -> Log
//   Pick<User, "id">                    ->   op_Implicit: User -> PickUser
import { uniqueBy } from "../../../common/collections.js";
import type { FsBinding } from "../../model/fs-binding.js";
import type { CoreName, FsDeclaration, FsType } from "../../model/fs-tree.js";
import { core, isCore, selfType } from "../../model/fs-types.js";
import { classOfType } from "../../model/templates.js";
import type { TsKeyword } from "../../model/ts-tree.js";
import type { TypeTable } from "../../model/type-info.js";
import { addHelpers } from "../pass.js";
import { erasedKey, expandsTo, selfAndAncestors } from "../type-queries.js";
import { conversion } from "./conversion.js";

const primitives: Partial<Record<TsKeyword, CoreName>> = {
  string: "string",
  number: "float",
  boolean: "bool",
};

export function addConversions(binding: FsBinding): FsBinding {
  const { types } = binding;
  return addHelpers(binding, (owner) => {
    if (!owner.supertypes) return [];
    const self = selfType(owner);
    const { isElement, arrayElement, lambda, platformClass } = types.infoOf(owner.id);
    const element = core("JSX.Element");
    const whole = owner.whole && !expandsTo(types, owner.whole, "obj") ? owner.whole : undefined;
    const constructed = constructedTypes(owner);
    return [
      ...uninheritedSupertypes(types, owner, owner.supertypes).map((type) =>
        conversion(self, type),
      ),
      ...(isElement ? [conversion(element, self), conversion(self, element)] : []),
      ...(arrayElement ? [conversion(self, core("IList", arrayElement))] : []),
      ...[lambda, platformClass, whole].flatMap((type) => (type ? conversion(type, self) : [])),
      ...constructed.map((type) => conversion(core("Constructor", type), self)),
      ...(constructed.length > 0 ? [conversion(core("Type"), self, classOfType)] : []),
      ...(owner.from?.primitives ?? []).map((name) =>
        conversion(core(primitives[name] ?? "obj"), self),
      ),
    ];
  });
}

function uninheritedSupertypes(
  types: TypeTable,
  owner: FsDeclaration,
  supertypes: FsType[],
): FsType[] {
  const isInherited = (type: FsType): boolean =>
    selfAndAncestors(types, selfType(owner)).some(
      (each) => erasedKey(types, each) === erasedKey(types, type),
    );
  const classBases = owner.kind === "class" ? (types.infoOf(owner.id).bases ?? []) : [];
  return [
    ...supertypes.filter((type) => !isInherited(type) && !expandsTo(types, type, "obj")),
    ...classBases.filter((base) => isCore(base, "JS.AsyncIterable")),
  ];
}

/** A class is a value of `interface ShapeClass { new (): Shape }`. */
function constructedTypes({ kind, members }: FsDeclaration): FsType[] {
  const signatures = (kind === "interface" ? members : []).filter(
    ({ from, typeParameters }) =>
      from?.kind === "construct" && !from.access && typeParameters.length === 0,
  );
  return uniqueBy(signatures, ({ from }) => from).map(({ result }) => result);
}
