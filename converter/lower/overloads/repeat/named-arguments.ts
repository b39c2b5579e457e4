// F# takes a named argument for a property of the method's result. So an overload that gives this type
// accepts every option's name without listing any. Each binding has its own.
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsDeclaration, FsMember, FsType } from "../../../model/fs-tree.js";
import { core } from "../../../model/fs-types.js";
import type { TypeInfo } from "../../../model/type-info.js";
import { memberName } from "../../names/member-names.js";
import { makeDeclaration, makeMember } from "../../nodes.js";
import { withInfos } from "../../type-queries.js";

const id = "#named-arguments";
const info: TypeInfo = { kind: "class", variables: [] };

export const namedArguments: FsType = { kind: "named", id, args: [] };

export function withNamedArguments(binding: FsBinding, names: string[]): FsBinding {
  const { declarations, types } = binding;
  return {
    ...binding,
    declarations: [...declarations, declareNamedArguments(names)],
    types: withInfos(types, new Map([[id, info]])),
  };
}

/** A class, since the compiler would go through an interface's members at each mention. */
function declareNamedArguments(names: string[]): FsDeclaration {
  const name = "NamedArguments";
  const property = (field: string): FsMember =>
    makeMember({
      name: field,
      kind: "property",
      form: "abstract",
      result: core("obj"),
      settable: true,
    });
  return makeDeclaration(
    {
      id,
      wantedName: { module: [], candidates: [name], rank: "hoisted", traits: ["Unused"] },
      typeParameters: [],
      source: { origin: { path: `${name}.input`, file: "", line: 0 }, text: "" },
      exported: false,
    },
    {
      kind: "class",
      attributes: [{ name: "AbstractClass" }, { name: "Erase" }, { name: "EditorBrowsable" }],
      members: [...new Set(names)]
        .filter((field) => memberName({ name: field }) === field)
        .sort()
        .map(property),
      isScaffolding: true,
      rules: [{ rule: "input-type" }],
    },
  );
}
