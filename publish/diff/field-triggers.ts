// `Create` factories and named-argument overloads repeat a type's fields, so they change with them.
// If `Options` gains `b?: number`, then `Options.Create(?a)` → `Options.Create(?a, ?b)` is reported
// under `Options.b`.
import { groupBy } from "../../common/collections.js";
import { hasModifier } from "../api/listing.js";
import { type ApiMember, isMember, memberKey } from "../api/read-api.js";
import type { Comparison } from "./classify.js";
import { compareSignatures } from "./compare-signatures.js";
import type { Changed, Trigger } from "./changed.js";
import type { Pair } from "./pair-mappings.js";
import { breaksCode, type Rule, rules } from "./rules.js";

export function fieldTriggers(
  changes: Changed[],
  { old, next }: Comparison,
): (change: Changed) => Trigger[] {
  // A method is a field of `Create` too.
  const propertyOf = ({ before, after }: Pair): ApiMember | undefined =>
    [after?.item, before?.item]
      .filter(isMember)
      .find(
        ({ kind, isStatic, mapping }) =>
          kind !== "case" && !isStatic && !hasModifier(mapping, "derived"),
      );
  const properties = changes.filter(
    (change) => propertyOf(change) && rules[change.rule].effect !== "documentation",
  );
  const fields = groupBy(
    properties.flatMap((change) =>
      [change.before?.item, change.after?.item]
        .filter(isMember)
        .map(({ name }) => ({ name, change })),
    ),
    ({ name }) => name,
  );
  const fieldsOfOwner = groupBy(properties, (change) => propertyOf(change)?.owner.name ?? "");

  /**
   * If several types changed a field of that name, picks the one whose fields `member` repeats
   * most.
   */
  function fieldOf(member: ApiMember, name: string): Changed | undefined {
    const repeated = new Set(member.parameters.map((each) => each.name));
    const similarity = (change: Changed): number => {
      const { owner = member.owner } = propertyOf(change) ?? {};
      const [factory] = (change.after ? next : old).members.get(memberKey(owner, "Create")) ?? [];
      const names = factory?.parameters.map((each) => each.name) ?? [];
      const shared = names.filter((each) => repeated.has(each)).length;
      return shared / (names.length + 1) + Number(owner.name === member.owner.name);
    };
    const all = fields.get(name)?.map(({ change }) => change) ?? [];
    return all.length < 2
      ? all[0]
      : all
          .map((change) => ({ change, score: similarity(change) }))
          .sort((a, b) => b.score - a.score)[0]?.change;
  }

  return (change) => {
    const [before, after] = [change.before?.item, change.after?.item];
    const member = [after, before].find(isMember);
    if (member?.firstField === undefined || !hasModifier(member.mapping, "derived")) return [];
    const isBroken = breaksCode(change.rule);
    const isExcused = ["received-extended", "type-function-changed"].includes(change.rule);
    const required: Rule = isExcused ? change.rule : "required-field";
    if (!before || !after) {
      // An added or removed overload of a factory belongs to the last field that it requires.
      const source =
        fieldOf(member, member.parameters.filter(({ optional }) => !optional).at(-1)?.name ?? "") ??
        fieldsOfOwner.get(member.owner.name)?.[0];
      return source ? [{ source, rule: isExcused ? required : undefined }] : [];
    }
    const { added, removed, retyped, nowRequired, nowOptional } = compareSignatures(before, after);
    // The object that `With` copies is no field. It is retyped when its type gains a type parameter.
    const retypedFields = retyped.filter(
      (each) => member.name !== "With" || each !== member.parameters[0],
    );
    const triggers = [
      ...new Set([...nowRequired, ...removed, ...retypedFields, ...added, ...nowOptional]),
    ].map((field) => ({
      source: fieldOf(member, field.name),
      rule: isBroken && nowRequired.includes(field) ? required : undefined,
    }));
    const [sibling] = fieldsOfOwner.get(member.owner.name) ?? [];
    // No field differs, so the optional ones were only reordered.
    if (triggers.length === 0 && !isBroken && sibling) return [{ source: sibling }];
    const known = triggers.flatMap(({ source, rule }) => (source ? { source, rule } : []));
    return known.length === triggers.length || !isBroken ? known : [];
  };
}
