// Callers build an object from named arguments, which Fable compiles to one object literal.
//
//   interface Retry { attempts: number; delay?: number }
//   ->   Retry.Create(attempts, ?delay), Retry.With(source, ?attempts, ?delay)
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsDeclaration, FsMember, FsParameter } from "../../model/fs-tree.js";
import { selfType } from "../../model/fs-types.js";
import { noting } from "../../model/rules.js";
import { isTag } from "../../model/ts-types.js";
import { mayRepeat } from "../field-limits.js";
import { emit, isJsName, jsLiteral } from "../interop/javascript.js";
import { freeName } from "../names/member-names.js";
import { makeMember } from "../nodes.js";
import { addHelpers, mapDeclarations } from "../pass.js";
import { dictionariesFor } from "./containers.js";
import { conversion } from "./conversion.js";

export function addFactories(binding: FsBinding): FsBinding {
  return addHelpers(mapDeclarations(binding, noteFields), (owner) => {
    const { fields } = owner;
    if (!fields) return [];
    const isWorthCopying = fields.length >= 2 && mayRepeat(fields);
    return [
      create(owner, fields),
      ...dictionariesFor(binding.types, selfType(owner)).map((type) =>
        conversion(type, selfType(owner)),
      ),
      ...(isWorthCopying ? [copyWith(owner, fields)] : []),
    ];
  });
}

/** So that `explain Retry.delay` tells of the factory. */
function noteFields(owner: FsDeclaration): FsDeclaration {
  if (!owner.fields) return owner;
  const names = new Set(owner.fields.map(({ name }) => name));
  const members = owner.members.map((member) =>
    member.kind === "property" && names.has(member.name)
      ? { ...member, rules: noting(member, "factory") }
      : member,
  );
  return { ...owner, members };
}

/** It writes a tag such as `kind: "circle"` by itself. */
function create(owner: FsDeclaration, fields: FsParameter[]): FsMember {
  const tags = (owner.from?.fields ?? [])
    .filter(isTag)
    .map(
      ({ name, type }) => `${isJsName(name) ? name : jsLiteral(name)}: ${jsLiteral(type.value)}`,
    );
  const hasArguments = fields.length > 0;
  const template =
    hasArguments && tags.length === 0
      ? "$0"
      : `({ ${[...tags, ...(hasArguments ? ["...$0"] : [])].join(", ")} })`;
  return makeMember({
    name: "Create",
    attributes: [
      ...(hasArguments ? [{ name: "ParamObject", from: 0 } as const] : []),
      emit(template),
    ],
    parameters: fields,
    firstField: 0,
    result: selfType(owner),
    rules: [{ rule: "factory" }],
  });
}

function copyWith(owner: FsDeclaration, fields: FsParameter[]): FsMember {
  const self = selfType(owner);
  const original = freeName("source", new Set(fields.map(({ name }) => name)));
  return makeMember({
    name: "With",
    attributes: [{ name: "ParamObject", from: 1 }, emit("({ ...$0, ...$1 })")],
    parameters: [
      { name: original, type: self },
      ...fields.map((each) => ({ ...each, optional: true })),
    ],
    firstField: 1,
    result: self,
    rules: [{ rule: "factory" }],
  });
}
