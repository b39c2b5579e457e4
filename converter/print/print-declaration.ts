import type { Origin } from "../model/origin.js";
import type { CoreName, FsCase, FsDeclaration, FsMember, FsType } from "../model/fs-tree.js";
import { constructionOf } from "../model/fs-types.js";
import { identifier } from "./escape.js";
import { printAttributes } from "./print-attribute.js";
import { printDoc } from "./print-doc.js";
import { printArrow, printMember, printPrimary } from "./print-member.js";
import { type Naming, printType } from "./print-type.js";

/** Lines that came from one TypeScript declaration. */
export interface Block {
  lines: string[];
  origin?: Origin;
}

export function indent(blocks: Block[]): Block[] {
  return blocks.map((block) => ({
    ...block,
    lines: block.lines.map((line) => line && `    ${line}`),
  }));
}

export function printTypeName(naming: Naming, { id, typeParameters }: FsDeclaration): string {
  const generics =
    typeParameters.length > 0 ? `<${typeParameters.map((name) => `'${name}`).join(", ")}>` : "";
  return identifier(naming.binding.names.get(id)?.name ?? "") + generics;
}

/** What follows `=` when the declaration is a single line. */
export function printDefinition(
  naming: Naming,
  { kind, target, members }: FsDeclaration,
): string | undefined {
  const [signature] = members;
  if (kind === "delegate" && signature) return `delegate of ${printArrow(naming, signature)}`;
  return target && printType(naming, target);
}

export function printCase(
  naming: Naming,
  kind: FsDeclaration["kind"],
  { name, value, payload }: FsCase,
): string {
  if (kind === "enum") return `${identifier(name)} = ${String(value)}`;
  return payload ? `${identifier(name)} of ${printType(naming, payload)}` : identifier(name);
}

export function printDeclaration(naming: Naming, declaration: FsDeclaration): Block[] {
  const { kind, source, bases } = declaration;
  const { origin, doc } = source;
  const name = printTypeName(naming, declaration);
  const definition = printDefinition(naming, declaration);
  if (declaration.equals)
    return [{ origin, lines: [`type ${name} = ${printType(naming, declaration.equals)}`] }];
  // F# takes no attribute on an abbreviation but `Obsolete`, and none at all on an extension.
  const attributes =
    kind === "extension" ? "" : printAttributes(naming, declaration.attributes, doc);
  const preamble =
    kind === "extension" ? [] : [...printDoc(doc), ...(attributes ? [attributes] : [])];
  if (definition) return [{ origin, lines: [...preamble, `type ${name} = ${definition}`] }];
  const body = printBody(naming, declaration, name);
  if (kind === "extension") {
    const target = bases.map((base) => printExtended(naming, base)).join();
    return [{ origin, lines: [`type ${target} with`] }, ...indent(body)];
  }
  const empty = body.length > 0 ? "" : kind === "interface" ? " interface end" : " class end";
  const opening =
    kind === "class"
      ? printPrimary(naming, name, declaration.members.find(isConstructor))
      : [`type ${name} =`];
  return [
    { origin, lines: [...preamble, ...opening.slice(0, -1), `${opening.at(-1) ?? ""}${empty}`] },
    ...indent(body),
  ];
}

/** F#'s own names for these are abbreviations, which cannot be extended. */
const extendedNames: Partial<Record<CoreName, string>> = {
  obj: "System.Object",
  string: "System.String",
  float: "System.Double",
  bool: "System.Boolean",
  bigint: "System.Numerics.BigInteger",
  exn: "System.Exception",
  seq: "System.Collections.Generic.IEnumerable",
  ResizeArray: "System.Collections.Generic.List",
};

function printExtended(naming: Naming, type: FsType): string {
  const name = type.kind === "core" ? extendedNames[type.name] : undefined;
  return name ? printType(naming, type).replace(/^[\w.]+/, name) : printType(naming, type);
}

function isConstructor(member: FsMember): boolean {
  return member.kind === "constructor";
}

/** Fable never runs a constructor of an imported class, so the arguments only need their types. */
function placeholders(naming: Naming, types: FsType[]): string {
  return `(${types.map((type) => `jsNative<${printType(naming, type)}>`).join(", ")})`;
}

function printBody(naming: Naming, declaration: FsDeclaration, name: string): Block[] {
  const { kind, bases, cases, members, yields, promise, source } = declaration;
  const { origin } = source;
  const call = kind === "class" ? placeholders(naming, declaration.baseArguments ?? []) : "";
  const blocks: Block[] = (kind === "extension" ? [] : bases).map((base) => ({
    origin,
    lines: [`inherit ${printType(naming, base)}${call}`],
  }));
  for (const each of cases) {
    const attributes = printAttributes(naming, each.attributes, each.source?.doc);
    const line = `| ${attributes && `${attributes} `}${printCase(naming, kind, each)}`;
    blocks.push({
      origin: each.source?.origin ?? origin,
      lines: [...printDoc(each.source?.doc), line],
    });
  }
  const primary = members.find(isConstructor);
  const construction = name + placeholders(naming, constructionOf(declaration));
  for (const member of members.filter((each) => each !== primary)) {
    blocks.push({
      origin: member.source?.origin ?? origin,
      lines: printMember(naming, member, construction),
    });
  }
  if (promise) {
    const lines = [
      `interface ${printType(naming, promise)} with`,
      "    member _.``then``(_, _) = jsNative",
      "    member _.catch(_) = jsNative",
    ];
    blocks.push({ origin, lines });
  }
  if (yields) {
    const element = printType(naming, yields);
    const lines = [
      `interface seq<${element}> with`,
      `    member _.GetEnumerator() : System.Collections.Generic.IEnumerator<${element}> = jsNative`,
      "    member _.GetEnumerator() : System.Collections.IEnumerator = jsNative",
    ];
    blocks.push({ origin, lines });
  }
  return blocks;
}
