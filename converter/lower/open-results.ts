// Among overloads, F# does not box what a lambda returns. So a callback that may return anything
// gets a type parameter for its result.
import { expand } from "./heads.js";
import type { Lowering } from "./lowering.js";
import type { FsMember } from "../model/fs-tree.js";
import { argumentsOf, core, isCore, variable, variablesOf } from "../model/fs-types.js";

export function withOpenResults(lowering: Lowering, method: FsMember): FsMember {
  const required = method.parameters.filter(({ optional }) => !optional);
  const mentioned = variablesOf(required.map(({ type }) => type));
  // Callers who must name the type arguments would have one more to name.
  const areNamed = method.typeParameters.some(({ name }) => !mentioned.includes(name));
  if (method.kind !== "method" || method.role === "explicit" || areNamed) return method;
  const added: string[] = [];
  const parameters = method.parameters.map((parameter, index) => {
    const plain = expand(lowering, parameter.type);
    const args = argumentsOf(plain);
    const result = args.at(-1);
    const isAny = result && !result.loss && isCore(expand(lowering, result), "obj");
    if (parameter.rest || !isCore(plain, "Func") || !isAny || expand(lowering, result).loss)
      return parameter;
    const name = `Any${index + 1}`;
    added.push(name);
    const open = core("Func", ...args.slice(0, -1), { ...variable(name), isAny: true });
    return { ...parameter, type: { ...plain, ...open } };
  });
  if (added.length === 0) return method;
  const typeParameters = [...method.typeParameters, ...added.map((name) => ({ name }))];
  return { ...method, parameters, typeParameters };
}
