// An object expression repeats every abstract member of its interface, and an override the signature
// of its method. So they break where no call does.
//
//   abstract render: text: string -> string   ->   abstract render: text: string * ?depth: float -> string
import { cached, groupBy } from "../../../common/collections.js";
import { hasModifier } from "../../api/listing.js";
import { expand, mapMember, signatureKey, typeAndBases } from "../../api/look-up.js";
import {
  type Api,
  type ApiMember,
  type ApiType,
  declaring,
  membersOf,
  typeOf,
} from "../../api/read-api.js";
import { argumentsFor, declarationKey, substitute, type Type } from "../../api/type.js";

export interface BrokenImplementation {
  type: ApiType;
  /** New members that it has to have. */
  missing: ApiMember[];
}

/** Every instance member of an interface is abstract, and a method of a class may be virtual. */
function isSlot(api: Api, { mapping, owner, isStatic }: ApiMember): boolean {
  return hasModifier(mapping, "virtual") || (!isStatic && typeOf(api, owner)?.kind === "interface");
}

const slotsByOwner = new WeakMap<Api, Map<string, ApiMember[]>>();

/** The abstract and virtual members that a type itself declares. */
function declaredSlots(api: Api, type: Type): ApiMember[] {
  const holder = declaring(api, type);
  const index = (members: Api["members"]): Map<string, ApiMember[]> =>
    groupBy(
      [...members.values()].flat().filter((each) => isSlot(api, each)),
      ({ owner }) => declarationKey(owner),
    );
  const slots = holder && cached(slotsByOwner, holder, () => index(holder.members));
  return slots?.get(declarationKey(type)) ?? [];
}

/** What an object expression has to write, or a subclass may, with abbreviations expanded. */
export function slotsOf(api: Api, self: Type): ApiMember[] {
  const type = expand(api, self);
  const kind = typeOf(api, type)?.kind;
  // A class has implemented its interfaces.
  const owners = typeAndBases(api, type).filter((each) => typeOf(api, each)?.kind === kind);
  return owners.flatMap((owner) =>
    declaredSlots(api, owner).map((member) =>
      mapMember(member, (each) => substitute(expand(api, each), argumentsFor(owner))),
    ),
  );
}

/** A union is an interface too, whose only members are casts that Bindery added. */
export function isImplementable(api: Api, { kind, self }: ApiType): boolean {
  const isDeclared = ({ mapping }: ApiMember): boolean => !hasModifier(mapping, "derived");
  return (kind === "class" || kind === "interface") && slotsOf(api, self).some(isDeclared);
}

/** The old types that are still there, and whose object expressions or subclasses may not compile. */
export function findBrokenImplementations(old: Api, next: Api): BrokenImplementation[] {
  return [...old.types].flatMap(([key, type]): BrokenImplementation | [] => {
    if (!next.types.has(key) || !isImplementable(old, type)) return [];
    const before = slotsOf(old, type.self).map((slot) =>
      mapMember(slot, (each) => expand(next, each)),
    );
    const after = slotsOf(next, type.self);
    const [had, has] = [new Set(before.map(keyOfSlot)), new Set(after.map(keyOfSlot))];
    const added =
      type.kind === "interface" ? after.filter((slot) => !had.has(keyOfSlot(slot))) : [];
    if (added.length === 0 && [...had].every((slot) => has.has(slot))) return [];
    const missing = added.filter(({ name }) => !before.some((slot) => slot.name === name));
    return { type, missing };
  });
}

/**
 * The members that callers now have to write: the typings require them of a type that callers never
 * receive, and that has no `Create`.
 */
export function requiredMembers(old: Api, { type, missing }: BrokenImplementation): ApiMember[] {
  if (!hasModifier(type.mapping, "passed") || membersOf(old, type.self, "Create").length > 0)
    return [];
  const isOptional = /^(readonly )?("[^"]*"|'[^']*'|\[[^\]]*\]|[^\s(<:?]+)\?/;
  return missing.filter(
    ({ mapping }) => !hasModifier(mapping, "derived") && !isOptional.test(mapping.typescript),
  );
}

/** An override may name its parameters as it likes. */
function keyOfSlot(member: ApiMember): string {
  const parameters = member.parameters.map((each) => ({ ...each, name: "" }));
  return member.name + signatureKey({ ...member, parameters });
}
