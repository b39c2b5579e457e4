// `Mesh(…)` constructs the class with its default type arguments. If one is a union, a subclass of its
// member does not convert to it, so that member gets an overload.
//
//   class Mesh<M = Material | Material[]> { constructor(material: M) }   ->   also new(material: Material)
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember, FsType } from "../../../model/fs-tree.js";
import { argumentsOf } from "../../../model/fs-types.js";
import { noting } from "../../../model/rules.js";
import { defaultsSuffix } from "../../../model/ts-tree.js";
import { declarationsById, mapMembers } from "../../pass.js";
import { casesOf, infoOfType } from "../../type-queries.js";
import { combinations } from "./choose-alternatives.js";

export function addDefaultOverloads(binding: FsBinding): FsBinding {
  const { types } = binding;
  const byId = declarationsById(binding);
  return mapMembers(binding, (method, { id, typeParameters }) => {
    const isDeclared = method.kind === "constructor" && method.role === "declared";
    const bare = isDeclared ? byId.get(id + defaultsSuffix)?.target : undefined;
    if (!bare) return method;
    const classesFor = (type: FsType): FsType[] => {
      const fallback =
        type.kind === "variable" && argumentsOf(bare)[typeParameters.indexOf(type.name)];
      const cases = fallback ? (casesOf(types, fallback) ?? []) : [];
      return cases.filter((each) => infoOfType(types, each)?.kind === "class");
    };
    const overloads = method.parameters
      .flatMap(({ type }, index) => combinations(method, new Map([[index, classesFor(type)]])))
      .map((parameters): FsMember => ({
        ...method,
        role: "variant",
        parameters,
        losses: [],
        rules: noting(method, "more-overloads"),
      }));
    return [method, ...overloads];
  });
}
