// Visits or rewrites every type that a declaration of the TypeScript tree mentions.
import type { TsDeclaration, TsMember, TsSignature, TsType } from "./ts-tree.js";

type Rewrite = (type: TsType) => TsType;

export function visitTypes(declarations: TsDeclaration[], visit: (type: TsType) => unknown): void {
  for (const declaration of declarations) {
    rewriteDeclaration(declaration, (type) => {
      visit(type);
      return type;
    });
  }
}

/** `rewrite` sees a type after its parts. */
export function rewriteDeclaration(declaration: TsDeclaration, rewrite: Rewrite): TsDeclaration {
  const deep: Rewrite = (type) => rewriteType(type, rewrite);
  if (declaration.kind === "enum") return declaration;
  if (declaration.kind === "alias") return { ...declaration, type: deep(declaration.type) };
  return {
    ...declaration,
    bases: declaration.bases.map(deep),
    conformsTo: declaration.conformsTo.map(deep),
    platformClass: declaration.platformClass && deep(declaration.platformClass),
    whole: declaration.whole && deep(declaration.whole),
    otherValues: declaration.otherValues && deep(declaration.otherValues),
    members: declaration.members.map((member) => rewriteMember(member, deep)),
    fields: declaration.fields?.map((field) => ({ ...field, type: deep(field.type) })),
  };
}

export function rewriteType(type: TsType, rewrite: Rewrite): TsType {
  return rewrite(rewriteParts(type, (part) => rewriteType(part, rewrite)));
}

export function rewriteParts(type: TsType, deep: Rewrite): TsType {
  switch (type.kind) {
    case "keyword":
    case "literal":
    case "parameter":
      return type;
    case "reference":
    case "builtin":
      return { ...type, args: type.args.map(deep) };
    case "array":
      return { ...type, element: deep(type.element) };
    case "tuple":
      return { ...type, elements: type.elements.map(deep) };
    case "dictionary":
      return { ...type, value: deep(type.value) };
    case "function":
      return { ...type, signature: rewriteSignature(type.signature, deep) };
    case "union": {
      const tag = type.tag && {
        ...type.tag,
        cases: type.tag.cases.map((each) => ({ ...each, type: deep(each.type) })),
      };
      const shared = type.shared && deep(type.shared);
      return { ...type, members: type.members.map(deep), tag, shared };
    }
  }
}

function rewriteMember(member: TsMember, deep: Rewrite): TsMember {
  if ("signatures" in member)
    return { ...member, signatures: member.signatures.map((each) => rewriteSignature(each, deep)) };
  if (member.kind === "iterator") return { ...member, element: deep(member.element) };
  if (member.kind === "index")
    return { ...member, keyType: deep(member.keyType), type: deep(member.type) };
  return { ...member, type: deep(member.type) };
}

function rewriteSignature(signature: TsSignature, deep: Rewrite): TsSignature {
  return {
    ...signature,
    typeParameters: signature.typeParameters.map((each) => ({
      ...each,
      constraint: each.constraint && deep(each.constraint),
      settlesTo: each.settlesTo && deep(each.settlesTo),
    })),
    parameters: signature.parameters.map((each) => ({ ...each, type: deep(each.type) })),
    result: deep(signature.result),
  };
}
