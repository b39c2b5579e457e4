import { sortBy } from "../../common/collections.js";
import { limits } from "../model/limits.js";
import type { TsMember, TsObject } from "../model/ts-tree.js";
import { isJsx, lowerComponent } from "./lower-component.js";
import { lowerMethod } from "./lower-method.js";
import { type Host, lowerIndexer, lowerProperty } from "./lower-property.js";
import type { Lowering } from "./lowering.js";
import { freeName, memberName } from "./member-names.js";
import { overloadsOf } from "./overloads.js";
import { signatureKey } from "./settle-overloads.js";
import type { FsMember } from "../model/fs-tree.js";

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
  const signatures = source.members.flatMap((member) =>
    "signatures" in member ? member.signatures : [],
  );
  const isHuge = source.form !== "statics" && signatures.length > limits.multipliedSignatures;
  const lower = (name: string, member: TsMember): FsMember[] =>
    lowerMember(
      lowering,
      source,
      host,
      name,
      member,
      !isHuge && !(hasManyCopies && member.inherited),
    );
  const staticConstants = new Set(source.members.filter(({ access }) => access).map(constantName));
  staticConstants.delete(undefined);
  const byName = new Map<string, FsMember[]>();
  for (const member of sortBy(source.members, claim)) {
    // F# cannot have both, and of a constant it is the static one that callers name.
    if (!member.access && staticConstants.has(constantName(member))) {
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

function constantName(member: TsMember): string | undefined {
  return member.kind === "property" && member.type.kind === "literal" ? member.key.name : undefined;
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
  const signatures = member.signatures.filter((each) => !isJsx(each));
  const methods = lowerMethod(lowering, host, name, member, signatures);
  return [
    ...overloadsOf(lowering, source, methods, withVariants),
    ...lowerComponent(lowering, host, name, member),
  ];
}
