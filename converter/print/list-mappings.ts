import type { Mapping } from "../binding.js";
import { sortBy } from "../collections.js";
import type { LossKind } from "../losses.js";
import type { FsAttribute, FsDeclaration, FsType } from "../lower/tree.js";
import { isCore, typesOfMember, visitType } from "../lower/types.js";
import type { TsMember } from "../read/tree.js";
import { identifier } from "./escape.js";
import { printAttribute } from "./print-attribute.js";
import { printCase, printDefinition, printTypeName } from "./print-declaration.js";
import { printSignature } from "./print-member.js";
import { type Naming, printType } from "./print-type.js";

const aboutFSharpOnly =
  /^(AllowNullLiteral|Interface|Class|AbstractClass|RequireQualifiedAccess|Erase|NoComparison|NoEquality)$/;

/** The binding's API, one line for each thing that F# code can name. */
export function listMappings(root: Naming, unbound: readonly TsMember[]): Mapping[] {
  const bound = root.binding.declarations.flatMap((declaration) => mappingsOf(root, declaration));
  const missing = unbound.map(({ source }): Mapping => ({
    path: source.origin.path,
    kind: "member",
    typescript: source.text,
    fsharp: null,
    losses: [],
  }));
  return sortBy([...bound, ...missing], ({ path, fsharp }) => `${path}\0${fsharp ?? ""}`);
}

function mappingsOf(root: Naming, declaration: FsDeclaration): Mapping[] {
  const { kind, source, cases, members } = declaration;
  const bases = declaration.bases.filter((base) => !isCore(base, "OwnFactories"));
  const { module = [], name = "" } = root.binding.places.get(declaration.id) ?? {};
  const naming = { ...root, module };
  const qualifier = module.map((segment) => `${identifier(segment)}.`).join("");
  const owner = qualifier + identifier(name);
  const { path } = source.origin;
  const mapping = (fields: Omit<Mapping, "interop">, attributes: FsAttribute[]): Mapping => {
    const interop = attributes
      .filter((each) => !aboutFSharpOnly.test(each.name))
      .map((each) => printAttribute(naming, each));
    return { ...fields, ...(interop.length > 0 && { interop: interop.join("; ") }) };
  };
  const definition = printDefinition(naming, declaration);
  const inherits =
    bases.length > 0 ? ` inherit ${bases.map((base) => printType(naming, base)).join(", ")}` : "";
  const heading = `${qualifier}${printTypeName(naming, declaration)}`;
  const fsharp = definition ? `type ${heading} = ${definition}` : `${kind} ${heading}${inherits}`;
  const losses = lossesOf(declaration.losses, declaration.positions);
  return [
    ...(kind === "statics"
      ? []
      : [
          mapping(
            { path, kind: "type", typescript: source.text, fsharp, losses },
            declaration.attributes,
          ),
        ]),
    ...cases.map((each) =>
      mapping(
        {
          path: each.source?.origin.path ?? `${path}.${each.name}`,
          kind: "member",
          typescript:
            each.source?.text ??
            (each.value === undefined ? each.name : JSON.stringify(each.value)),
          fsharp: `${owner}.${printCase(naming, kind, each)}`,
          losses: [],
        },
        each.attributes,
      ),
    ),
    ...(definition ? [] : members).map((member) =>
      mapping(
        {
          path: member.source?.origin.path ?? `${path}.${member.name}`,
          kind: kind === "statics" ? "value" : "member",
          typescript: member.source?.text ?? "",
          fsharp: `${owner}.${printSignature(naming, member.kind === "constructor" ? { ...member, result: { kind: "named", id: declaration.id, args: declaration.typeParameters.map((each) => ({ kind: "variable", name: each })) } } : member)}`,
          losses: lossesOf(member.losses, member.role === "declared" ? typesOfMember(member) : []),
        },
        member.attributes,
      ),
    ),
  ];
}

function lossesOf(stated: LossKind[], types: FsType[]): LossKind[] {
  const losses = new Set(stated);
  for (const type of types) visitType(type, ({ loss }) => loss && losses.add(loss));
  return [...losses].sort();
}
