import type { FsMember, FsParameter } from "../model/fs-tree.js";
import { identifier } from "./escape.js";
import { attributeName, printAttributes } from "./print-attribute.js";
import { printDoc, printShortDoc } from "./print-doc.js";
import { type Naming, printType } from "./print-type.js";

const widestLine = 110;

function printParameter(naming: Naming, { name, type, optional, rest }: FsParameter): string {
  const typed = `${identifier(name)}: ${printType(naming, type)}`;
  return rest
    ? `[<${attributeName(naming, "ParamArray")}>] ${typed}[]`
    : optional
      ? `?${typed}`
      : typed;
}

function printTypeParameters(naming: Naming, { typeParameters }: FsMember): string {
  if (typeParameters.length === 0) return "";
  const constraints = typeParameters.flatMap(({ name, constraint, only }) => [
    ...(constraint ? [`'${name} :> ${printType(naming, constraint)}`] : []),
    ...(only ? [`'${name}: ${only}`] : []),
  ]);
  const when = constraints.length > 0 ? ` when ${constraints.join(" and ")}` : "";
  return `<${typeParameters.map(({ name }) => `'${name}`).join(", ")}${when}>`;
}

/** As a signature file would have it: `path: string * ?limit: float -> bool`. */
export function printArrow(naming: Naming, member: FsMember): string {
  const result = printType(naming, member.result);
  if (member.kind === "property") return result;
  return `${member.parameters.map((each) => printParameter(naming, each)).join(" * ") || "unit"} -> ${result}`;
}

export function printSignature(naming: Naming, member: FsMember): string {
  const name = member.kind === "constructor" ? "new" : identifier(member.name);
  const generics = printTypeParameters(naming, member);
  return `${name}${generics && `${generics} `}: ${printArrow(naming, member)}${member.settable ? " with get, set" : ""}`;
}

/** `construction` is the body of a constructor, which is never run. */
export function printMember(naming: Naming, member: FsMember, construction: string): string[] {
  const doc = member.source?.doc;
  const attributes = printAttributes(naming, member.attributes, doc);
  const isPlain = member.role === "declared" && !member.from?.inherited && !member.repeatsDoc;
  const docs = isPlain ? printDoc(doc, member.parameters) : printShortDoc(doc);
  const [first = "", ...rest] = printDefinition(naming, member, construction);
  const isOneLiner = member.role === "helper" && attributes.length < 40 && rest.length === 0;
  const opening = !attributes
    ? [first]
    : isOneLiner
      ? [`${attributes} ${first}`]
      : [attributes, first];
  return [...docs, ...opening, ...rest];
}

/** The opening of a class, up to its `=`. */
export function printPrimary(
  naming: Naming,
  name: string,
  primary: FsMember | undefined,
): string[] {
  const parameters =
    primary?.parameters.map((each) => printParameter(naming, each)).join(", ") ?? "";
  const doc = primary?.source?.doc;
  const preamble = [
    ...printDoc(doc, primary?.parameters),
    printAttributes(naming, primary?.attributes ?? [], doc),
  ].filter(Boolean);
  if (preamble.length === 0) return [`type ${name}(${parameters}) =`];
  return [`type ${name}`, ...[...preamble, `(${parameters}) =`].map((line) => `    ${line}`)];
}

function printDefinition(naming: Naming, member: FsMember, construction: string): string[] {
  const name = identifier(member.name);
  if (member.form === "abstract") return [`abstract ${printSignature(naming, member)}`];
  if (member.form === "virtual") {
    // Fable looks for `ParamArray` on the default, and without it passes one array.
    const ignored = member.parameters.map((each) =>
      each.rest ? printParameter(naming, each) : "_",
    );
    return [
      `abstract ${printSignature(naming, member)}`,
      `default _.${name}(${ignored.join(", ")}) = jsNative`,
    ];
  }
  const start = member.form === "static" ? `static member ${name}` : `member _.${name}`;
  const result = printType(naming, member.result);
  const parameters = member.parameters.map((each) => printParameter(naming, each));
  if (member.kind === "constructor") return wrap("new ", parameters, ` = ${construction}`);
  if (member.kind === "method")
    return wrap(start + printTypeParameters(naming, member), parameters, ` : ${result} = jsNative`);
  if (member.kind === "property" && !member.settable) return [`${start}: ${result} = jsNative`];
  const index = parameters.map((each) => `(${each}) `).join("");
  const setter = member.settable ? ` and set ${index}(_: ${result}) : unit = jsNative` : "";
  return [`${start} with get ${index || "() "}: ${result} = jsNative${setter}`];
}

function wrap(start: string, parameters: string[], end: string): string[] {
  const line = `${start}(${parameters.join(", ")})${end}`;
  if (line.length <= widestLine || parameters.length < 6) return [line];
  const listed = parameters.map(
    (each, index) => `        ${each}${index < parameters.length - 1 ? "," : ""}`,
  );
  return [start.trimEnd(), "    (", ...listed, `    )${end}`];
}
