import { groupBy } from "../../common/collections.js";
import type { FsBinding } from "../model/fs-binding.js";
import type { FsCase, FsDeclaration, FsMember } from "../model/fs-tree.js";
import { isCore, splitDelegate } from "../model/fs-types.js";
import { placeKey } from "../model/member-table.js";
import type { MemberTable, TableCase, TableMember, TableType } from "../model/member-table.js";
import type { RuleName } from "../model/rules.js";
import { isTag } from "../model/ts-types.js";

/**
 * The table as JSON. It leaves out the overloads that only take another type for one argument,
 * since a call is written the same way for those.
 */
export function makeMemberTable({ declarations }: FsBinding): string {
  const table: MemberTable = Object.fromEntries(
    declarations.map((each) => [each.id, describeType(each)]),
  );
  return JSON.stringify(table, (key, part: unknown) =>
    ["rule", "loss", "standsFor"].includes(key) ? undefined : part,
  );
}

function describeType({ members, cases, from }: FsDeclaration): TableType {
  const described = [...groupBy(members, ({ name }) => name).values()].flatMap((overloads) => {
    const arrays = new Set(
      overloads.flatMap(({ parameters }) =>
        parameters.flatMap(({ name, type }) => (isCore(type, "array") ? name : [])),
      ),
    );
    const shorter = overloads.filter((each) => hasRule(each, "shorter-lambda"));
    return overloads.filter(isListed).map((member) => describeMember(member, arrays, shorter));
  });
  const constants = members.flatMap(({ name, literal }) =>
    literal === undefined ? [] : { name, value: literal },
  );
  const named = [...cases.map(describeCase), ...constants];
  const tags = from?.fields?.filter(isTag) ?? [];
  return {
    members: described,
    ...(named.length > 0 && { cases: named }),
    ...(tags.length > 0 && { tags: tags.map(({ name, type }) => [name, type.value]) }),
  };
}

function isListed(member: FsMember): boolean {
  if (member.variedField !== undefined || member.isRepeat) return false;
  if (member.js?.kind === "call" && member.js.lastArgument?.kind === "template") return true;
  if (member.isPartial) return true;
  if (member.role === "variant") return member.js?.kind === "element";
  return (
    member.role !== "helper" ||
    actionOf(member) !== undefined ||
    isEnumValue(member) ||
    hasRule(member, "module-value")
  );
}

function describeCase({ name, value, payload, source }: FsCase): TableCase {
  return { name, value: payload ? undefined : value, key: source && lastName(source.origin.path) };
}

function aritiesIn(overloads: FsMember[], parameter: string): number[] | undefined {
  const arities = overloads.flatMap(({ parameters, firstField }) => {
    const last = parameters
      .slice(0, firstField)
      .findLast(({ type }) => isCore(type, "Func", "Action"));
    return last?.name === parameter ? splitDelegate(last.type)[0].length : [];
  });
  return arities.length > 0 ? [...new Set(arities)].sort() : undefined;
}

function describeMember(
  member: FsMember,
  arrays: ReadonlySet<string>,
  shorter: FsMember[],
): TableMember {
  const { kind, name, role, result, firstField, from, source, js } = member;
  const fixed = js?.kind === "call" ? js.fixedArguments : [];
  const origins = [from?.source, source].flatMap((each) => each?.origin ?? []);
  const key = from && "key" in from ? from.key.name : undefined;
  return {
    ...{ kind, name, role, result, firstField },
    key: isEnumValue(member) ? lastName(source?.origin.path ?? name) : key,
    action: actionOf(member),
    isStatic: member.form === "static" || undefined,
    access: from?.access,
    places: [...new Set(origins.map(placeKey))],
    typeParameters: member.typeParameters.map((each) => each.name),
    parameters: member.parameters.map(({ name, type, declaredType, optional, rest }, index) => ({
      name,
      type: declaredType ?? type.standsFor ?? type,
      isInput: (!!declaredType && type.kind === "named") || undefined,
      optional: optional === true || undefined,
      rest: rest === true || undefined,
      takesArray: arrays.has(name) || !!declaredType || undefined,
      shorterLambdas: index < (firstField ?? Infinity) ? aritiesIn(shorter, name) : undefined,
    })),
    fixedArguments: fixed.length > 0 ? fixed.map((text) => text ?? null) : undefined,
  };
}

function actionOf({ kind, from, js, role, rules, firstField }: FsMember): TableMember["action"] {
  if (js?.kind === "element") return "render";
  if (kind === "constructor" || from?.kind === "construct") return "construct";
  if (role !== "helper") return kind === "method" ? "call" : undefined;
  if (!hasRule({ rules }, "factory")) return undefined;
  return firstField === 0 ? "create" : "copy";
}

function hasRule({ rules }: Pick<FsMember, "rules">, name: RuleName): boolean {
  return rules.some(({ rule }) => rule === name);
}

function isEnumValue(member: FsMember): boolean {
  return hasRule(member, "imported-enum");
}

function lastName(path: string): string {
  return path.slice(path.lastIndexOf(".") + 1);
}
