import type { FsAttribute } from "../model/fs-tree.js";
import type { TsDoc } from "../model/ts-tree.js";
import { stringLiteral } from "./escape.js";
import { type Naming, openedName } from "./print-type.js";

const fsharpCore =
  /^(AllowNullLiteral|Interface|Class|AbstractClass|RequireQualifiedAccess|CompiledName|AutoOpen|NoComparison|NoEquality)$/;

export function attributeName(naming: Naming, name: string): string {
  if (name === "Obsolete" || name === "ParamArray") return `System.${name}`;
  if (name === "EditorBrowsable") return `System.ComponentModel.${name}`;
  const namespace = fsharpCore.test(name) ? "Microsoft.FSharp.Core" : "Fable.Core";
  return openedName(naming, namespace, name, "Attribute");
}

export function printAttribute(naming: Naming, attribute: FsAttribute): string {
  const name = attributeName(naming, attribute.name === "ErasedUnion" ? "Erase" : attribute.name);
  const args = argumentsOf(naming, attribute);
  return args.length > 0 ? `${name}(${args.join(", ")})` : name;
}

function argumentsOf(naming: Naming, attribute: FsAttribute): string[] {
  const exactCase = (): string => openedName(naming, "Fable.Core", "CaseRules.None");
  switch (attribute.name) {
    case "Import":
      return [attribute.selector, attribute.from].map(stringLiteral);
    case "CompiledValue":
      return [
        typeof attribute.value === "number"
          ? numberLiteral(attribute.value)
          : String(attribute.value),
      ];
    case "ParamObject":
      return attribute.from > 0 ? [String(attribute.from)] : [];
    case "EditorBrowsable":
      return ["System.ComponentModel.EditorBrowsableState.Never"];
    case "StringEnum":
    case "ErasedUnion":
      return [exactCase()];
    case "TypeScriptTaggedUnion":
      return [stringLiteral(attribute.text), exactCase()];
    default:
      return "text" in attribute ? [stringLiteral(attribute.text)] : [];
  }
}

function numberLiteral(value: number): string {
  const text = String(value);
  return (value | 0) === value || /[.e]/.test(text) ? text : `${text}.0`;
}

/** Empty when there is nothing to say. */
export function printAttributes(
  naming: Naming,
  attributes: readonly FsAttribute[],
  doc?: TsDoc,
): string {
  const printed = attributes.map((attribute) => printAttribute(naming, attribute));
  if (doc?.deprecated !== undefined) {
    const reason = doc.deprecated.replace(/\s+/g, " ") || "Deprecated.";
    printed.push(`${attributeName(naming, "Obsolete")}(${stringLiteral(reason)})`);
  }
  return printed.length > 0 ? `[<${printed.join("; ")}>]` : "";
}
