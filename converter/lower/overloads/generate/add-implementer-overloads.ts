// A class converts to an interface that it implements, but F# infers no type argument through a
// conversion. So where the interface has any to infer, the class gets an overload.
//
//   send<'Out>(command: Sendable<'Out>), class Command<T> implements Sendable<T>
//   ->   also send<'T>(command: Command<'T>)
import { groupBy, sortBy } from "../../../../common/collections.js";
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsDeclaration, FsMember, FsType } from "../../../model/fs-tree.js";
import {
  argumentsOf,
  mapTypes,
  selfType,
  substitute,
  variable,
  variablesOf,
} from "../../../model/fs-types.js";
import { limits } from "../../../model/limits.js";
import { noting } from "../../../model/rules.js";
import { pathOf } from "../../../model/names/symbol-paths.js";
import { freeName } from "../../names/member-names.js";
import { mapMembers } from "../../pass.js";
import { expand, genericKey, selfAndAncestors } from "../../type-queries.js";
import { isCall } from "../overload-sets.js";

interface Implementer {
  declaration: FsDeclaration;
  /** The interface, in terms of the class's type parameters. */
  supertype: FsType;
}

export function addImplementerOverloads(binding: FsBinding): FsBinding {
  const { types } = binding;
  const all = binding.declarations.flatMap((declaration) =>
    declaration.kind === "class"
      ? (declaration.supertypes ?? []).map((type) => ({
          declaration,
          supertype: expand(types, type),
        }))
      : [],
  );
  // A subclass fits the overload of its base.
  const byInterface = new Map(
    Array.from(
      groupBy(all, ({ supertype }) => genericKey(types, supertype)),
      ([key, list]) => {
        const keys = new Set(list.map(({ declaration }) => declaration.id));
        const bases = list.filter(({ declaration }) =>
          selfAndAncestors(types, selfType(declaration))
            .slice(1)
            .every((each) => !keys.has(genericKey(types, each))),
        );
        return [
          key,
          bases.length <= limits.ofOneKind
            ? sortBy(bases, ({ declaration }) => declaration.id)
            : [],
        ];
      },
    ),
  );
  return mapMembers(binding, (method) => {
    if (!isCall(method) || method.role !== "declared" || method.typeParameters.length === 0)
      return method;
    const own = method.typeParameters.map(({ name }) => name);
    const overloads = method.parameters.flatMap(({ type, rest }, index) => {
      const plain = expand(types, type);
      const infers =
        plain.kind === "named" && !rest && variablesOf([plain]).some((name) => own.includes(name));
      const implementers = infers ? (byInterface.get(genericKey(types, plain)) ?? []) : [];
      return implementers.map((each) => overloadFor(method, index, plain, each));
    });
    return [method, ...overloads];
  });
}

function overloadFor(
  method: FsMember,
  index: number,
  wanted: FsType,
  { declaration, supertype }: Implementer,
): FsMember {
  const taken = new Set([
    ...method.typeParameters.map(({ name }) => name),
    ...variablesOf([method.result, ...method.parameters.map(({ type }) => type)]),
  ]);
  const fresh = declaration.typeParameters.map((name) => freeName(`${name}${index + 1}`, taken));
  const instance = (type: FsType): FsType =>
    substitute(type, declaration.typeParameters, fresh.map(variable));
  const given = argumentsOf(instance(supertype));
  const solved = new Map(
    method.typeParameters.flatMap(({ name }) => {
      const type =
        given[
          argumentsOf(wanted).findIndex((each) => each.kind === "variable" && each.name === name)
        ];
      return type ? [[name, type]] : [];
    }),
  );
  const filled = mapTypes(method, (type) =>
    substitute(type, [...solved.keys()], [...solved.values()]),
  );
  return {
    ...filled,
    role: "variant",
    typeParameters: [
      ...filled.typeParameters.filter(({ name }) => !solved.has(name)),
      ...fresh.map((name) => ({ name })),
    ],
    parameters: filled.parameters.map((each, at) => ({
      ...each,
      type: at === index ? instance(selfType(declaration)) : each.type,
      optional: each.optional && at > index,
    })),
    losses: [],
    rules: noting(method, "more-overloads", pathOf(declaration)),
  };
}
