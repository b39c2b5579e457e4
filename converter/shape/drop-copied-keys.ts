// An event map gives a method one overload for each key, and the DOM has hundreds of keys. A type
// that has to copy such a method from a base keeps only the signatures that take any key. Keys
// that decide a result, as a tag does for `querySelector`, stay: without them it would need a cast.
//
//   on(name: string, …), on("open", …), on("close", …)   →   on(name: string, …)
import { isContainer, pathOf } from "../model/names/symbol-paths.js";
import type { TsMember, TsPackage } from "../model/ts-tree.js";
import type { ShapeContext } from "./pass.js";

export function dropCopiedKeys(source: TsPackage, { notes }: ShapeContext): TsPackage {
  function withoutKeys(member: TsMember): TsMember {
    if (member.kind !== "method" || !member.inherited) return member;
    const signatures = member.signatures.filter(
      ({ variant, parameters }) => variant !== "keyed" || parameters.length <= 1,
    );
    if (signatures.length === 0 || signatures.length === member.signatures.length) return member;
    notes?.push({ path: pathOf(member), rule: "keys-not-copied" });
    return { ...member, signatures };
  }
  const declarations = source.declarations.map((each) =>
    each.kind === "object" && !isContainer(each)
      ? { ...each, members: each.members.map(withoutKeys) }
      : each,
  );
  return { ...source, declarations };
}
