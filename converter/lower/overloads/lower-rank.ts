// F# has no way to order overloads, but of two that fit a call it prefers the one that is not
// generic, and the one without a `ParamArray`. So adding either ranks an overload lower.
import type { FsMember } from "../../model/fs-tree.js";
import { core } from "../../model/fs-types.js";
import { noting } from "../../model/rules.js";
import { freeName } from "../names/member-names.js";

/** `f(x)` is `f<'Fallback>(x)`. For a method that has no type parameter yet. */
export function withFallbackTypeParameter(method: FsMember): FsMember {
  return { ...method, typeParameters: [{ name: "Fallback" }], rules: noting(method, "ranked") };
}

/** `f(x)` is `f(x, [<ParamArray>] fallback: unit[])`. Undefined if it cannot end in a `ParamArray`. */
export function withFallbackParameter(method: FsMember): FsMember | undefined {
  const { parameters, role } = method;
  if (role === "named" || parameters.some(({ optional, rest }) => (optional ?? false) || rest))
    return undefined;
  const name = freeName("fallback", new Set(parameters.map((each) => each.name)));
  return {
    ...method,
    parameters: [...parameters, { name, type: core("unit"), rest: true }],
    rules: noting(method, "ranked"),
  };
}
