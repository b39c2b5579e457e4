// No caller writes an input type such as `BoxSizeInput`, or holds a value of one. They give a value
// that converts to it. So such a type may change its name or go, as long as those values still fit.
import { expand, isDeclaredAs, mapMember } from "../../api/look-up.js";
import { type Api, memberKey, membersOf } from "../../api/read-api.js";
import { argumentsFor, substitute, type Type } from "../../api/type.js";

export function isInputType(api: Api, type: Type): boolean {
  return isDeclaredAs(api, type, "derived");
}

/** The types that convert to an input type. Undefined for any other type. */
export function sourcesOf(api: Api, type: Type): Type[] | undefined {
  return isInputType(api, type) ? convertedFrom(api, type) : undefined;
}

export function convertedFrom(api: Api, type: Type): Type[] {
  return membersOf(api, type, "op_Implicit").flatMap(({ parameters }) =>
    parameters.map((each) => substitute(expand(api, each.type), argumentsFor(type))),
  );
}

/** The new API with the input types that it has lost, so that old calls can be resolved in it. */
export function withOldInputTypes(old: Api, next: Api): Api {
  const [types, members] = [new Map(next.types), new Map(next.members)];
  for (const [key, type] of old.types) {
    if (types.has(key) || !isInputType(old, type.self)) continue;
    const conversions = memberKey(type.self, "op_Implicit");
    const [first, ...others] = (old.members.get(conversions) ?? []).map((each) =>
      mapMember(each, (part) => expand(old, part)),
    );
    types.set(key, type);
    if (first) members.set(conversions, [first, ...others]);
  }
  return { ...next, types, members };
}
