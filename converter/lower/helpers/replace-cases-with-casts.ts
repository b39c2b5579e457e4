// Where Fable cannot tell a union's members apart at run time, a `match` could take a wrong case.
// So the union is an interface with casts, and with tests where JavaScript has one.
//
//   "auto" | Circle | number   ->   Auto, AsCircle, AsNumber, IsNumber
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsCase, FsMember, FsType } from "../../model/fs-tree.js";
import { core, selfType } from "../../model/fs-types.js";
import type { TypeTable } from "../../model/type-info.js";
import { emit, jsLiteral } from "../interop/javascript.js";
import { makeMember } from "../nodes.js";
import { mapDeclarations } from "../pass.js";
import { runtimeTest } from "../type-queries.js";

const jsTests: Record<string, string> = {
  string: 'typeof $0 === "string"',
  number: 'typeof $0 === "number"',
  boolean: 'typeof $0 === "boolean"',
  bigint: 'typeof $0 === "bigint"',
  function: 'typeof $0 === "function"',
  array: "Array.isArray($0)",
};

export function replaceCasesWithCasts(binding: FsBinding): FsBinding {
  return mapDeclarations(binding, (union) => {
    if (union.kind !== "interface" || union.cases.length === 0) return union;
    const casts = castsAndTests(binding.types, union.cases);
    const constants = union.cases.flatMap(({ name, value }) => {
      if (value === undefined) return [];
      const free = casts.some((each) => each.name === name) ? `${name}_` : name;
      return { ...property("static", free, selfType(union), jsLiteral(value)), literal: value };
    });
    return { ...union, cases: [], members: [...casts, ...constants] };
  });
}

function castsAndTests(types: TypeTable, cases: FsCase[]): FsMember[] {
  const tests = cases.map(({ payload }) => payload && runtimeTest(types, payload));
  return cases.flatMap(({ name, payload }, index) => {
    if (!payload) return [];
    const cast = property("abstract", `As${name}`, payload, "$0");
    const test = jsTests[tests[index] ?? ""];
    const isDecisive = tests.filter((each) => each === tests[index]).length === 1;
    return test && isDecisive
      ? [cast, property("abstract", `Is${name}`, core("bool"), `(${test})`)]
      : [cast];
  });
}

function property(form: FsMember["form"], name: string, result: FsType, js: string): FsMember {
  return makeMember({
    kind: "property",
    form,
    name,
    result,
    attributes: [emit(js)],
    rules: [{ rule: "opaque-union" }],
  });
}
