// Where F# cannot have two members of one name, one of them gets an underscore. The name stays with
// the instance member that has it in JavaScript too, and a helper gives way to any declared member.
//
//   name: string, static name: string   ->   name, static name_
import { cached, groupBy, sortBy } from "../../../common/collections.js";
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsDeclaration, FsMember } from "../../model/fs-tree.js";
import { noting } from "../../model/rules.js";
import type { TsMember } from "../../model/ts-tree.js";
import type { TypeTable } from "../../model/type-info.js";
import { parametersKey } from "../overloads/signature-key.js";
import { mapDeclarations } from "../pass.js";
import { wantedMemberName } from "./member-names.js";

export function nameMembers(binding: FsBinding): FsBinding {
  return mapDeclarations(binding, (owner) => {
    // All the overloads of a TypeScript member are renamed together, and so are those of a helper.
    const groupOf = (member: FsMember): unknown =>
      isAccessorName(owner, member) ? member.name : (member.from ?? member.name);
    const groups = [...groupBy(owner.members, groupOf).values()];
    const byName = new Map<string, FsMember[]>();

    const underscores = new Map<FsMember, number>();
    for (const group of sortBy(groups, ([{ from }]) => priorityOf(from))) {
      let count = 0;
      const isTaken = (member: FsMember): boolean =>
        isAccessorName(owner, member) ||
        !!byName.get(member.name)?.some((other) => clashes(binding.types, member, other));
      while (group.some((member) => isTaken(withUnderscores(member, count)))) count++;
      for (const member of group) {
        const named = withUnderscores(member, count);
        cached(byName, named.name, (): FsMember[] => []).push(named);
        if (count > 0) underscores.set(member, count);
      }
    }
    if (underscores.size === 0) return owner;
    const members = owner.members.map((each) => withUnderscores(each, underscores.get(each) ?? 0));
    return { ...owner, members };
  });
}

/** .NET calls the accessors of `theme` by the names that `get("theme")` and `set("theme", …)` want. */
function isAccessorName({ members }: FsDeclaration, { name }: FsMember): boolean {
  return (
    /^[gs]et_/.test(name) &&
    members.some(
      (other) =>
        other.kind === "property" &&
        other.name === name.slice(4) &&
        (name.startsWith("get") || other.settable),
    )
  );
}

/** The member whose text sorts first chooses first. */
function priorityOf(member: TsMember | undefined): string {
  if (!member) return "2";
  const key = "key" in member ? member.key : undefined;
  const isJavaScriptName = key?.name === wantedMemberName(member) && !key.symbol;
  return `${isJavaScriptName ? 0 : 1}${member.access ? 1 : 0}${key?.name ?? ""}`;
}

/** They go before the part that names a key: `on_close` is `on__close`. */
function withUnderscores(member: FsMember, count: number): FsMember {
  if (count === 0) return member;
  const suffix = member.js?.kind === "call" ? member.js.nameSuffix : "";
  const stem = member.name.slice(0, member.name.length - suffix.length);
  return { ...member, name: stem + "_".repeat(count) + suffix, rules: noting(member, "spelled") };
}

/** A static and an instance method may share a name if their parameters differ. Indexers may too. */
function clashes(types: TypeTable, member: FsMember, other: FsMember): boolean {
  if (member.role === "helper") return true;
  if (member.kind === "constructor" || other.kind === "constructor") return false;
  // An abstract indexer without a setter is written as a method, and one with a setter as a property.
  const isWrittenAlike = member.form !== "abstract" || !member.settable === !other.settable;
  const mayOverload =
    member.kind === other.kind &&
    ((member.kind === "indexer" && isWrittenAlike) ||
      (member.kind === "method" && (member.form === "static") !== (other.form === "static")));
  return !mayOverload || parametersKey(types, member) === parametersKey(types, other);
}
