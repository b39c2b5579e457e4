// Where Fable cannot tell a union's members apart at run time, a `match` could take a wrong case.
// So the union is an interface with casts, and with tests where JavaScript has one.
//
//   "auto" | Circle | number   ->   Auto, AsCircle, AsNumber, IsNumber
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsDeclaration, FsMember, FsType } from "../../model/fs-tree.js";
import { argumentsOf, core, selfType } from "../../model/fs-types.js";
import { checked, isPromise, jsTests } from "../../model/templates.js";
import type { TypeTable } from "../../model/type-info.js";
import { ordinals } from "../../model/names/words.js";
import { emit, jsLiteral } from "../interop/javascript.js";
import { makeMember } from "../nodes.js";
import { mapDeclarations } from "../pass.js";
import { erasedKey, expand, expandsTo, runtimeTest } from "../type-queries.js";
import { membersOf } from "./containers.js";

export function replaceCasesWithCasts(binding: FsBinding): FsBinding {
  return mapDeclarations(binding, (union) => {
    if (union.kind !== "interface" || union.cases.length === 0) return union;
    const casts = castsAndTests(binding.types, union);
    const constants = union.cases.flatMap(({ name, value }) => {
      if (value === undefined) return [];
      const free = casts.some((each) => each.name === name) ? `${name}_` : name;
      return { ...property("static", free, selfType(union), jsLiteral(value)), literal: value };
    });
    return { ...union, cases: [], members: [...casts, ...constants, ...union.members] };
  });
}

function castsAndTests(types: TypeTable, { cases, bases }: FsDeclaration): FsMember[] {
  const payloads = cases.flatMap(({ payload }) => payload ?? []);
  const tests = payloads.map((payload) => testOf(types, payload));
  return cases.flatMap(({ name, payload }) => {
    if (!payload) return [];
    const index = payloads.indexOf(payload);
    const template = castTo(types, payload, payloads);
    // The same cast of an inherited `OneOf` checks nothing, so it is hidden.
    const inherited = bases.length > 0 && template !== "$0" ? ordinals.slice(index, index + 1) : [];
    const casts = [name, ...inherited].map((each) =>
      property("abstract", `As${each}`, payload, template),
    );
    const test = tests[index];
    const isDecisive = tests.filter((each) => each === test).length === 1;
    return test && isDecisive
      ? [...casts, property("abstract", `Is${name}`, core("bool"), test)]
      : casts;
  });
}

function testOf(types: TypeTable, payload: FsType): string | undefined {
  return expandsTo(types, payload, "JS.Promise")
    ? isPromise
    : jsTests[runtimeTest(types, payload) ?? ""];
}

/** Most wrong casts fail at their first use. But any object is truthy, and awaiting a value hangs or throws far away. */
function castTo(types: TypeTable, payload: FsType, all: FsType[]): string {
  if (expandsTo(types, payload, "bool"))
    return checked(
      "$0",
      'typeof value === "boolean"',
      '"The value is no boolean. Test IsBoolean first."',
    );
  if (!expandsTo(types, payload, "JS.Promise")) return "$0";
  const promised = argumentsOf(expand(types, payload)).flatMap((each) => membersOf(types, each));
  const keys = new Set([payload, ...promised].map((each) => erasedKey(types, each)));
  return all.every((each) => keys.has(erasedKey(types, each)))
    ? "Promise.resolve($0)"
    : checked(
        "$0",
        isPromise.replace("$0", "value"),
        '"The value is no promise. Test IsPromise first."',
      );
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
