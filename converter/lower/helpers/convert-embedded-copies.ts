// Of two packages that import each other, the first has embedded copies of the second's types. The
// second sees both, so it converts between them.
//
//   interface Hen, embedded as Egg.Hen.Hen   ->   op_Implicit: Egg.Hen.Hen -> Hen, and back
import { groupBy, uniqueBy } from "../../../common/collections.js";
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsDeclaration, FsMember, FsType } from "../../model/fs-tree.js";
import { selfType } from "../../model/fs-types.js";
import { addHelpers, mapDeclarations } from "../pass.js";
import { casesOf, erasedKey, expand, partsOf, selfAndAncestors } from "../type-queries.js";
import { conversion } from "./conversion.js";

const suffix = "#copy";

/** The ID in `linked` of another binding's copy of a type that this one declares. */
export function copyId(id: string): string {
  return id + suffix;
}

/** The other binding's copy of the type, if it has one. */
export function copiesOf(
  { types, linked }: Pick<FsBinding, "types" | "linked">,
  type: FsType,
): FsType[] {
  const plain = expand(types, type);
  if (plain.kind !== "named") return [];
  const copy = linked.get(copyId(plain.id));
  const fits = copy?.variables.length === plain.args.length && !copy.target;
  return fits ? [{ ...plain, id: copyId(plain.id) }] : [];
}

export function convertEmbeddedCopies(binding: FsBinding): FsBinding {
  const { types, linked } = binding;
  const embedders = new Set(
    binding.declarations.flatMap(({ id }) => linked.get(copyId(id))?.binding ?? []),
  );
  if (embedders.size === 0) return binding;

  const key = (type: FsType): string => erasedKey(types, type);
  const copies = (type: FsType): FsType[] => copiesOf(binding, type);

  // A link table has one ID for a type and its copy, so these bases and cases are really copies.
  const theirs = Array.from(linked)
    .filter(([, type]) => embedders.has(type.binding) && !type.variables.length && !type.target)
    .map(([id]) => selfType({ id, typeParameters: [] }));
  const index = (pick: (type: FsType) => FsType[]): ((part: FsType) => FsType[]) => {
    const pairs = theirs.flatMap((type) => pick(type).map((part) => ({ type, part })));
    const groups = groupBy(pairs, ({ part }) => key(part));
    return (part) => groups.get(key(part))?.map(({ type }) => type) ?? [];
  };
  const theirSubtypes = index((type) => selfAndAncestors(types, type).slice(1));
  const theirUnions = index(
    (type) =>
      casesOf(types, type) ?? partsOf(types, type, ({ inputMembers }) => inputMembers) ?? [],
  );

  // F# applies one conversion at most, and none to a subtype, so each pair needs its own.
  function conversions(owner: FsDeclaration): FsMember[] {
    if (!["interface", "class", "union"].includes(owner.kind)) return [];
    const self = selfType(owner);
    const lineage = selfAndAncestors(types, self);
    const hasCopy = (type: FsType): boolean => copies(type).length > 0;
    const accepted = owner.members
      .filter(({ name, result }) => name === "op_Implicit" && key(result) === key(self))
      .flatMap(({ parameters }) => parameters.map(({ type }) => type));
    const sources = [
      ...[self, ...accepted].flatMap(copies),
      ...(hasCopy(self) ? theirSubtypes(self) : []),
    ];
    const inheritedAsCopies = lineage
      .filter((type) => type.kind === "named" && linked.has(type.id))
      .flatMap((type) => selfAndAncestors(types, type).filter(hasCopy));
    const targets = [
      ...lineage.flatMap(copies),
      ...inheritedAsCopies,
      ...lineage.filter(hasCopy).flatMap(theirUnions),
    ];
    return [
      ...uniqueBy(sources, key).map((type) => conversion(type, self)),
      ...uniqueBy(targets, key).map((type) => conversion(self, type)),
    ];
  }

  // An enum or a delegate cannot have members, so it abbreviates its copy.
  function isShared(owner: FsDeclaration): boolean {
    const { id, kind } = owner;
    const isSameKind = linked.get(copyId(id))?.kind === kind;
    return (kind === "enum" || kind === "delegate") && isSameKind;
  }
  return mapDeclarations(addHelpers(binding, conversions), (owner) => {
    const [target] = isShared(owner) ? copies(selfType(owner)) : [];
    if (!target) return owner;
    // An enum stays one, so that its cases are still listed.
    const kind = owner.kind === "delegate" ? "abbreviation" : owner.kind;
    return { ...owner, kind, target, attributes: [], members: [] };
  });
}
