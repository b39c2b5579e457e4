import type { Origin } from "../binding.js";
import type { FsCase, FsDeclaration } from "../lower/tree.js";
import { identifier } from "./escape.js";
import { printAttributes } from "./print-attribute.js";
import { printDoc } from "./print-doc.js";
import { printArrow, printMember } from "./print-member.js";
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
  return identifier(naming.binding.places.get(id)?.name ?? "") + generics;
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
  // F# takes no attribute on an abbreviation but `Obsolete`, and none at all on an extension.
  const attributes =
    kind === "extension" ? "" : printAttributes(naming, declaration.attributes, doc);
  const head = kind === "extension" ? [] : [...printDoc(doc), ...(attributes ? [attributes] : [])];
  if (definition) return [{ origin, lines: [...head, `type ${name} = ${definition}`] }];
  const body = printBody(naming, declaration, name);
  if (kind === "extension") {
    return [
      { origin, lines: [`type ${bases.map((base) => printType(naming, base)).join()} with`] },
      ...indent(body),
    ];
  }
  const empty = body.length > 0 ? "" : kind === "interface" ? " interface end" : " class end";
  return [{ origin, lines: [...head, `type ${name} =${empty}`] }, ...indent(body)];
}

function printBody(naming: Naming, declaration: FsDeclaration, name: string): Block[] {
  const { kind, bases, cases, members, yields, source } = declaration;
  const { origin } = source;
  const blocks: Block[] = (kind === "extension" ? [] : bases).map((base) => ({
    origin,
    lines: [`inherit ${printType(naming, base)}`],
  }));
  for (const each of cases) {
    const attributes = printAttributes(naming, each.attributes, each.source?.doc);
    const line = `| ${attributes && `${attributes} `}${printCase(naming, kind, each)}`;
    blocks.push({
      origin: each.source?.origin ?? origin,
      lines: [...printDoc(each.source?.doc), line],
    });
  }
  // A constructor must call a constructor. Fable never runs it, so it calls itself or a private one.
  const [only, ...others] = members.filter((member) => member.kind === "constructor");
  const ownArguments = only?.parameters.map(
    (each) => `${each.optional ? `?${identifier(each.name)} = ` : ""}${identifier(each.name)}`,
  );
  const construction = `${name}(${others.length > 0 ? "(), (), ()" : (ownArguments?.join(", ") ?? "")})`;
  if (others.length > 0) {
    blocks.push({ origin, lines: [`private new (_: unit, _: unit, _: unit) = ${construction}`] });
  }
  for (const member of members) {
    blocks.push({
      origin: member.source?.origin ?? origin,
      lines: printMember(naming, member, construction),
    });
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
