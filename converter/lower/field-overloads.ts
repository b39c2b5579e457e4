// No conversion takes a lambda, an array literal or a subclass into a union. So a method whose named
// arguments are an object's fields gets an overload for each, in which that field is required.
import { limits } from "../model/limits.js";
import { plainArraysOf } from "./alternatives.js";
import { casesOf, expand, isInHierarchy } from "./heads.js";
import type { Lowering } from "./lowering.js";
import { isPatternName } from "./member-names.js";
import type { FsMember, FsParameter, FsType } from "../model/fs-tree.js";
import { argumentsOf, isCore } from "../model/fs-types.js";

/** The method as it must then be, and as many overloads as the limit allows. */
export function withFieldOverloads(
  lowering: Lowering,
  method: FsMember,
  firstField: number,
): FsMember[] {
  const leading = method.parameters.slice(0, firstField);
  const fields = method.parameters.slice(firstField);
  const room = Math.floor((limits.repeatedFields * 2) / Math.max(1, fields.length));
  const requirable = fields.filter(({ name }) => !isPatternName(name));
  const formsOf = (pick: (lowering: Lowering, type: FsType) => FsType[]): FsParameter[] =>
    requirable.flatMap(({ name, type }) =>
      pick(lowering, type).map((each) => ({ name, type: each })),
    );
  // A class converts too, so the method must be able to yield: F# prefers one that is not generic.
  const canYield = method.kind === "method" && method.typeParameters.length === 0;
  const classes = canYield ? formsOf(classesIn) : [];
  const forms = [...formsOf(lambdaIn), ...formsOf(arraysIn), ...classes].slice(0, room);
  const overloads = forms.map((form) => ({
    ...method,
    parameters: [...leading, form, ...fields.filter(({ name }) => name !== form.name)],
  }));
  const yields = forms.some((form) => classes.includes(form));
  return [yields ? { ...method, typeParameters: [{ name: "Fallback" }] } : method, ...overloads];
}

function lambdaIn(lowering: Lowering, type: FsType): FsType[] {
  const cases = casesOf(lowering, type) ?? [];
  return cases.filter((each) => isCore(expand(lowering, each), "Func", "Action")).slice(0, 1);
}

function arraysIn(lowering: Lowering, type: FsType): FsType[] {
  const cases = casesOf(lowering, type);
  const plain = (cases ?? [type]).map((each) => expand(lowering, each));
  const [element] = plain.filter((each) => isCore(each, "ResizeArray")).flatMap(argumentsOf);
  // The constructor of `ResizeArray` serves a field that has no union in it.
  if (!element || !(cases ?? casesOf(lowering, element))) return [];
  return plainArraysOf(lowering, element).slice(-1);
}

/** Only those in a hierarchy, since the class itself converts. */
function classesIn(lowering: Lowering, type: FsType): FsType[] {
  return (casesOf(lowering, type) ?? []).filter((each) => isInHierarchy(lowering, each));
}
