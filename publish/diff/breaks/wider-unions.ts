// Callers give a union one of its members, which converts. So when a parameter's union gains a member,
// only code that spells the union's type breaks.
//
//   f(a: U2<float, string>)   ->   f(a: U3<bool, float, string>)     `f(1.0)` compiles, `f(U2.Case1 1.0)` does not
import { type Api, type ApiMember, membersOf } from "../../api/read-api.js";
import { isDelegate, isSameType, named, type Type } from "../../api/type.js";
import type { Argument, Call } from "./calls.js";
import { isErasedUnion, splitDelegate } from "./fit.js";
import { convertedFrom, isInputType, sourcesOf } from "./input-types.js";

/** The old API and the new one. */
export type Apis = [old: Api, next: Api];

/** Empty for a type that is no union, such as an object that callers build and that a larger one converts to. */
export function membersOfUnion(api: Api, type: Type): Type[] {
  if (isErasedUnion(type)) return type.args;
  return isInputType(api, type) || membersOf(api, type, "Create").length > 0
    ? []
    : convertedFrom(api, type).filter((each) => !isSameType(each, type));
}

/** Whether `is` has all members of the union `was`. A callback's result counts as passed too. */
export function isWidened(apis: Apis, was: Type, is: Type): boolean {
  if (was.name === "option" && is.name === "option")
    return isWidened(apis, was.args[0] ?? was, is.args[0] ?? is);
  if (isDelegate(was) && isDelegate(is)) {
    const [[taken, result], [takenNow, resultNow]] = [splitDelegate(was), splitDelegate(is)];
    return (
      isSameType(named("*", ...taken), named("*", ...takenNow)) &&
      isWidened(apis, result, resultNow)
    );
  }
  const [before, after] = [membersOfUnion(apis[0], was), membersOfUnion(apis[1], is)];
  return (
    before.length > 0 &&
    !isSameType(was, is) &&
    before.every((each) => after.some((other) => isSameType(each, other)))
  );
}

/** The call as it would be written for each overload that has widened one of its unions. */
export function respelled(apis: Apis, call: Call, overloads: ApiMember[]): Call[] {
  return overloads.flatMap(({ parameters }) => {
    const args = call.args.map((argument) => {
      const { type } = parameters.find(({ name }) => name === argument.name) ?? argument;
      const wider = (sourcesOf(apis[1], type) ?? [type]).find((each) =>
        isWidened(apis, argument.type, each),
      );
      return wider ? { ...argument, type: wider } : argument;
    });
    return args.some((each, index) => each !== call.args[index]) ? { ...call, args } : [];
  });
}

/** The call with each member of a union in turn, and with the first member of any other. */
export function withPlainValues(old: Api, call: Call): Call[] {
  const present = (type: Type): Type => (type.name === "option" && type.args[0]) || type;
  const forms = call.args.map((argument): Argument[] =>
    membersOfUnion(old, present(argument.type)).map((type) => ({
      ...argument,
      type,
      passed: argument.passed === "forwarded" ? "name" : argument.passed,
    })),
  );
  const plainest = call.args.map((argument, index) => forms[index]?.[0] ?? argument);
  return forms.flatMap((all, index) =>
    all.map((form) => ({ ...call, args: plainest.with(index, form) })),
  );
}
