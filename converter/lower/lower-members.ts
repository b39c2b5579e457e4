import { groupBy, sortBy } from "../collections.js";
import { limits } from "../limits.js";
import type { TsMember, TsObject } from "../read/tree.js";
import { lowerMethod } from "./lower-method.js";
import { type Host, lowerIndexer, lowerProperty } from "./lower-property.js";
import type { Lowering } from "./lowering.js";
import { freeName, memberName } from "./member-names.js";
import { withNamedOptions } from "./named-options.js";
import { settleOverloads, signatureKey } from "./settle-overloads.js";
import type { FsMember } from "./tree.js";
import { selfType } from "./types.js";
import { unionOverloads, yieldToPlainOverloads } from "./union-overloads.js";

const namesOfUnnamed = {
  call: "Invoke",
  construct: "Create",
  constructor: "new",
  index: "Item",
  iterator: "",
};

/** `taken` receives the names that were used. */
export function lowerMembers(
  lowering: Lowering,
  source: TsObject,
  host: Host,
  taken: Set<string>,
): FsMember[] {
  const wantedName = (member: TsMember): string =>
    "key" in member ? memberName(member.key) : namesOfUnnamed[member.kind];
  // A name goes first to the instance member that has it in JavaScript too.
  const claim = (member: TsMember): string =>
    `${"key" in member && member.key.name === wantedName(member) && !member.key.symbol ? 0 : 1}${member.access ? 1 : 0}${"key" in member ? member.key.name : ""}`;
  const lowered = new Map<TsMember, FsMember[]>();
  const hasManyCopies =
    source.members.filter(({ inherited }) => inherited).length > limits.nestedCopies;
  const lower = (name: string, member: TsMember): FsMember[] =>
    lowerMember(lowering, source, host, name, member, !(hasManyCopies && member.inherited));
  const byName = new Map<string, FsMember[]>();
  for (const member of sortBy(source.members, claim)) {
    if (source.members.some((other) => isSameConstant(member, other))) {
      lowering.covered.add(member);
      continue;
    }
    let name = wantedName(member);
    let members = lower(name, member);
    while (members.some((each) => clashes(lowering, each, byName.get(each.name) ?? []))) {
      name = freeName(name, new Set([name]));
      members = lower(name, member);
    }
    for (const each of members) {
      byName.set(each.name, [...(byName.get(each.name) ?? []), each]);
      taken.add(each.name);
    }
    lowered.set(member, members);
  }
  return source.members.flatMap((member) => lowered.get(member) ?? []);
}

/** F# cannot have both, and of a constant it is the static one that callers name. */
function isSameConstant(member: TsMember, other: TsMember): boolean {
  if (member.kind !== "property" || member.access || member.type.kind !== "literal") return false;
  return (
    other.kind === "property" &&
    !!other.access &&
    other.key.name === member.key.name &&
    other.type.kind === "literal"
  );
}

/** A static and an instance method may share a name if their signatures differ. Indexers may too. */
function clashes(lowering: Lowering, member: FsMember, namesakes: FsMember[]): boolean {
  return namesakes.some((other) => {
    if (member.kind === "constructor" || other.kind === "constructor") return false;
    const mayOverload =
      member.kind === other.kind &&
      (member.kind === "indexer" ||
        (member.kind === "method" && (member.form === "static") !== (other.form === "static")));
    return (
      !mayOverload ||
      signatureKey(lowering, { ...member, role: "declared" }) ===
        signatureKey(lowering, { ...other, role: "declared" })
    );
  });
}

function lowerMember(
  lowering: Lowering,
  source: TsObject,
  host: Host,
  name: string,
  member: TsMember,
  withVariants: boolean,
): FsMember[] {
  if (member.kind === "iterator") return [];
  if (member.kind === "property") return [lowerProperty(lowering, host, name, member)];
  if (member.kind === "index") return [lowerIndexer(lowering, host, name, member)];
  const methods = lowerMethod(lowering, host, name, member);
  const overloads = [...groupBy(methods, (method) => method.name).values()].flatMap((siblings) => {
    const limit = Math.min(
      limits.unionOverloads,
      Math.floor(limits.methodOverloads / siblings.length),
    );
    return siblings.flatMap((each) => {
      const result = each.kind === "constructor" ? selfType(source) : each.result;
      const [method, named] = withNamedOptions(lowering, each, result, siblings);
      return [...unionOverloads(lowering, method, withVariants ? limit : 0), ...named];
    });
  });
  const settled = settleOverloads(lowering, overloads);
  // Where there is a form for explicit type arguments, the plain one must stay without any.
  const explicit = new Set(
    settled
      .filter(({ role }) => role === "explicit")
      .map((each) => signatureKey(lowering, { ...each, role: "declared" })),
  );
  return settled.map((method) =>
    explicit.size > 0 && explicit.has(signatureKey(lowering, method))
      ? method
      : yieldToPlainOverloads(lowering, method),
  );
}
