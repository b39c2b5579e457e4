// A literal type is a case of a union or an enum, or else its primitive.
import type {
  CoreName,
  FsAttribute,
  FsCase,
  FsDeclaration,
  FsType,
} from "../../../model/fs-tree.js";
import { core, withLoss } from "../../../model/fs-types.js";
import type { TsLiteral } from "../../../model/ts-tree.js";
import type { TypeInfo } from "../../../model/type-info.js";

/** The parts in which the F# forms of a union differ. */
export type UnionForm = Pick<FsDeclaration, "kind" | "attributes" | "cases" | "rules"> &
  Pick<TypeInfo, "test">;

export const qualifiedAccess: FsAttribute = { name: "RequireQualifiedAccess" };

export function primitiveName(value: TsLiteral): CoreName {
  return typeof value === "string" ? "string" : typeof value === "number" ? "float" : "bool";
}

export function primitiveOf(value: TsLiteral): FsType {
  return withLoss(core(primitiveName(value)), "literal-widened");
}

/** `"no-cors"` is `[<CompiledName("no-cors")>] NoCors`. */
export function literalCase(name: string, value: TsLiteral): FsCase {
  const attribute: FsAttribute =
    typeof value === "string"
      ? { name: "CompiledName", text: value }
      : { name: "CompiledValue", value };
  return { name, value, attributes: value === name ? [] : [attribute] };
}

/** `1 | 2` is an F# enum, and any other set of literals a `StringEnum`. */
export function literalsForm(cases: FsCase[], mayBeEnum: boolean): UnionForm {
  if (mayBeEnum && cases.every(({ value }) => typeof value === "number" && (value | 0) === value)) {
    return {
      kind: "enum",
      attributes: [],
      cases: cases.map((each) => ({ ...each, attributes: [] })),
      test: "number",
      rules: [{ rule: "enum" }],
    };
  }
  return {
    kind: "union",
    attributes: [{ name: "StringEnum" }, qualifiedAccess],
    cases,
    test: cases.every(({ value }) => typeof value === "string") ? "string" : undefined,
    rules: [{ rule: "string-enum" }],
  };
}
