// Pairs each old mapping with the new one that took its place. Types are paired first, then
// members, each in passes from the strictest key to the loosest.

import { groupBy } from "../../common/collections.js";
import { hasModifier, type ListedMapping } from "../api/listing.js";
import { expand, mapMember, signatureKey } from "../api/look-up.js";
import type { Parameter } from "../api/parse-signature.js";
import {
  type Api,
  type ApiMember,
  type ApiType,
  isDeclaredByName,
  isMember,
  isType,
} from "../api/read-api.js";
import { declarationKey, keyOf, mapType, named, type Type } from "../api/type.js";
import { zip } from "./compare-signatures.js";
import {
  findReplacements,
  findSuccessors,
  isLikelyRenamed,
  shareMembers,
} from "./guess-renames.js";

/** One side of a pair. `item` is absent when the mapping is not bound. */
export interface Side {
  mapping: ListedMapping;
  item?: ApiType | ApiMember;
}

export interface Pair {
  before?: Side;
  after?: Side;
}

export interface Pairing {
  pairs: Pair[];
  /** Replaces the names of renamed types in an old type: `Box[]` becomes `Crate[]`. */
  rename: (type: Type) => Type;
}

/** Sides with equal keys are paired. Without a key, a side waits for a later pass. */
type Key = (side: Side, isOld: boolean) => string | false | undefined;

export function pairMappings(
  [oldMappings, old]: [ListedMapping[], Api],
  [newMappings, next]: [ListedMapping[], Api],
): Pairing {
  const sides = (mappings: ListedMapping[], { items }: Api): Side[] =>
    mappings.map((mapping) => ({ mapping, item: items.get(mapping) }));
  let removed = sides(oldMappings, old);
  let added = sides(newMappings, next);
  const pairs: Pair[] = [];

  /**
   * With `isLikely`, a pair is made only if it passes that test and is the only one with its key.
   */
  function pairBy(key: Key, isLikely?: (before: Side, after: Side) => boolean): void {
    const waiting = groupBy(removed, (side) => key(side, true) || "");
    const paired = new Set<Side>();
    for (const [name, afters] of groupBy(added, (side) => key(side, false) || "")) {
      const befores = name === "" ? [] : (waiting.get(name) ?? []);
      for (const [index, after] of afters.entries()) {
        const before = befores[index];
        if (!before) break;
        if (isLikely && (befores.length + afters.length > 2 || !isLikely(before, after))) break;
        pairs.push({ before, after });
        paired.add(before).add(after);
      }
    }
    removed = removed.filter((side) => !paired.has(side));
    added = added.filter((side) => !paired.has(side));
  }

  const typeBy =
    (key: (type: ApiType, isOld: boolean) => string | undefined): Key =>
    ({ item }, isOld) =>
      isType(item) && key(item, isOld);

  // When `Box<T>` becomes `Box<T, U = string>`, the new `Box<T>` is only an abbreviation.
  pairBy(typeBy(({ self, kind }) => `${declarationKey(self)} ${kind === "abbreviation"}`));
  pairBy(typeBy(({ self, kind }) => (kind === "abbreviation" ? undefined : self.name)));
  pairBy(typeBy(({ self }) => declarationKey(self)));
  pairBy(
    typeBy(({ self, mapping }) => `${mapping.path} ${self.args.length} ${mapping.typescript}`),
  );
  pairBy(typeBy(({ self }) => self.name));
  pairBy(typeBy((type) => (isDeclaredByName(type) ? type.mapping.path : undefined)));
  const isAlike = shareMembers(old, next);
  const areAlike = ({ item: before }: Side, { item: after }: Side): boolean =>
    isType(before) && isType(after) && isAlike(before, after);
  const declaredAmong = (members: ApiMember[] = []): ApiMember[] =>
    members.filter(({ mapping }) => !hasModifier(mapping, "derived"));
  const replacementOf = findReplacements(
    [...old.members].flatMap(([key, own]) =>
      zip(declaredAmong(own), declaredAmong(next.members.get(key))),
    ),
  );
  pairBy(
    typeBy((type, isOld) => (isOld ? replacementOf(type) : declarationKey(type.self))),
    areAlike,
  );
  const typesIn = (left: Side[]): ApiType[] => left.map(({ item }) => item).filter(isType);
  const successors = findSuccessors([typesIn(removed), old], [typesIn(added), next]);
  pairBy(
    typeBy((type, isOld) =>
      declarationKey((isOld ? successors.get(type) : type)?.self ?? named("")),
    ),
  );
  // Anonymous types that have nothing to do with each other may share a path, such as `Record`.
  pairBy(
    typeBy(({ mapping }) => mapping.path),
    areAlike,
  );

  const names = new Map<string, string>();
  for (const { before, after } of pairs)
    if (isType(before?.item) && isType(after?.item))
      names.set(declarationKey(before.item.self), after.item.self.name);
  const rename = (root: Type): Type =>
    mapType(root, (type) => ({ ...type, name: names.get(declarationKey(type)) ?? type.name }));

  const memberBy =
    (key: (member: ApiMember, signature: () => string) => string | false): Key =>
    ({ item }, isOld) => {
      if (!isMember(item)) return false;
      const owner = isOld ? expand(next, rename(item.owner)) : item.owner;
      const rest = key(item, () => signatureKey(isOld ? mapMember(item, rename) : item));
      return rest && `${owner.name} ${rest}`;
    };
  const overload = ({ name, mapping, firstField }: ApiMember): string =>
    `${name} ${hasModifier(mapping, "derived")} ${firstField}`;
  const required = ({ parameters }: ApiMember): Parameter[] =>
    parameters.filter(({ optional }) => !optional);
  const declared = ({ mapping }: Side): string =>
    `${mapping.path} ${mapping.kind === "type"} ${hasModifier(mapping, "derived")}`;
  pairBy(memberBy((member, signature) => `${member.name} ${signature()}`));
  const requiring = (key: (parameter: Parameter) => string): Key =>
    memberBy((member) => `${overload(member)} ${required(member).map(key).join()}`);
  pairBy(requiring(({ name, type }) => `${name}: ${keyOf(type)}`));
  pairBy(requiring(({ type }) => keyOf(type)));
  pairBy(
    memberBy(
      (member) => `${overload(member)} ${member.mapping.typescript} ${required(member).length}`,
    ),
  );
  pairBy(
    memberBy((member) => `${overload(member)} ${member.parameters.map(({ name }) => name).join()}`),
  );
  pairBy(memberBy(overload));
  pairBy((side) => isMember(side.item) && `${declared(side)} ${signatureKey(side.item)}`);
  pairBy((side) => isMember(side.item) && `${declared(side)} ${side.item.name}`);
  pairBy((side) => `${declared(side)} ${side.mapping.typescript}`);
  pairBy(
    (side) =>
      !hasModifier(side.mapping, "derived") &&
      (!isType(side.item) || isDeclaredByName(side.item)) &&
      declared(side),
  );
  pairBy(
    memberBy((member, signature) => member.kind !== "case" && signature()),
    ({ item: before }, { item: after }) =>
      isMember(before) && isMember(after) && isLikelyRenamed(before, after),
  );

  return {
    pairs: [
      ...pairs,
      ...removed.map((before) => ({ before })),
      ...added.map((after) => ({ after })),
    ],
    rename,
  };
}
