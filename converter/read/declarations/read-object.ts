import type { Checker } from "../checker/internals.js";
import ts from "../typescript.cjs";
import type { TsKeyword, TsMember, TsObject, TsType } from "../../model/ts-tree.js";
import { builtinOf } from "../checker/builtins.js";
import { isOptional, nominalSymbol, typeArgumentsOf } from "../checker/type-facts.js";
import { isClass } from "../inheritance/classes.js";
import { heritageOf } from "../inheritance/heritage.js";
import { platformClassOf, wholeOf } from "../inheritance/likeness.js";
import { elementTypeOf } from "../jsx/elements.js";
import { functionComponent } from "../jsx/find-components.js";
import { readSpreadProps } from "../jsx/read-props.js";
import { readFields } from "../members/read-fields.js";
import { enterMember } from "../members/read-member.js";
import { hasTooManyCopies, readProperties, uncopiedMethods } from "../members/read-properties.js";
import { type Scope, within } from "../reader.js";
import { readOverloads } from "../signatures/read-overloads.js";
import { readInstance } from "../types/read-reference.js";
import { readType } from "../types/read-type.js";
import type { Header } from "./header.js";
import { keepMembersOf } from "./stand-ins.js";

/** Reads an interface, a class's instance side, a literal, an intersection or a mapped type. */
export function readObject(scope: Scope, type: ts.Type, header: Header): TsObject {
  const { reader } = scope;
  const { bases, conformsTo, keepsOmitted } = heritageOf(reader, type);
  for (const base of bases) keepMembersOf(reader, base);
  // `exn` has other names for the members of `Error`, so they are repeated.
  const basesWithMembers = bases.filter(
    (base) => builtinOf(reader, base.getSymbol())?.inheritable !== false,
  );
  const isCut = hasTooManyCopies(scope, type, basesWithMembers);
  const uncopied = uncopiedMethods(type, basesWithMembers);
  const members = [
    ...readProperties(scope, type, basesWithMembers, { onlyOwn: isCut, uncopied }),
    ...readSignatureMembers(scope, type, basesWithMembers),
  ];
  const fields = readFields(scope, type);
  const isAllOptional = fields?.list.every(({ optional }) => optional);
  const index = isAllOptional ? reader.checker.getIndexInfosOfType(type)[0] : undefined;
  const otherValues =
    index && readType(within(scope, "value"), index.type, index.declaration?.type);
  const isElement = !!elementTypeOf(reader, type);
  const platformClass = platformClassOf(reader, type);
  const whole = wholeOf(reader, type);
  const readSupertype = (supertype: ts.Type): TsType => {
    const outer = { ...scope, enclosing: [] };
    // `readType` would give Fable's type of JSX elements, which has no members to inherit.
    return isElement && nominalSymbol(supertype)
      ? readInstance(outer, supertype.symbol, typeArgumentsOf(reader.checker, supertype), [])
      : readType(outer, supertype);
  };
  return {
    ...header,
    kind: "object",
    form: isClass(reader, type) ? "class" : "interface",
    typeParameters: [...scope.parameters.values()],
    bases: bases.map(readSupertype),
    conformsTo: conformsTo.map(readSupertype),
    ...(platformClass && { platformClass: readSupertype(platformClass) }),
    ...(whole && { whole: readSupertype(whole) }),
    members,
    fields: fields?.list,
    ...(otherValues && { otherValues }),
    ...(isElement && { isElement }),
    primitives: primitivesOf(reader.checker, type),
    losses: [
      ...(isCut || uncopied.length > 0 ? ["inheritance-dropped" as const] : []),
      ...(keepsOmitted ? ["omitted-member-kept" as const] : []),
      ...(fields?.isCut ? ["factory-limit" as const] : []),
    ],
  };
}

function primitivesOf(checker: Checker, type: ts.Type): TsKeyword[] {
  const required = type.getProperties().filter((each) => !isOptional(each));
  const primitives = [
    ["string", checker.getStringType()],
    ["number", checker.getNumberType()],
    ["boolean", checker.getBooleanType()],
  ] as const;
  return primitives.flatMap(([name, primitive]) => {
    const members = checker.getApparentType(primitive);
    // Comparing names first spares the checker nearly all of the work.
    const mayFit =
      required.length > 0 &&
      required.every((each) => checker.getPropertyOfType(members, each.name));
    return mayFit && checker.isTypeAssignableTo(primitive, type) ? name : [];
  });
}

/** Call, construct and index signatures that no base has. */
export function readSignatureMembers(outer: Scope, type: ts.Type, bases: ts.Type[]): TsMember[] {
  const { checker } = outer.reader;
  const members: TsMember[] = [];
  for (const [kind, signatureKind, name] of [
    ["call", ts.SignatureKind.Call, "()"],
    ["construct", ts.SignatureKind.Construct, "new"],
  ] as const) {
    const inherited = new Set(
      bases
        .flatMap((base) => checker.getSignaturesOfType(base, signatureKind))
        .map((each) => each.declaration),
    );
    const own = checker
      .getSignaturesOfType(type, signatureKind)
      .filter((each) => !inherited.has(each.declaration));
    if (own.length === 0) continue;
    const [scope, source] = enterMember(outer, name, own[0]?.declaration);
    const isNamed = kind === "call" && type.getProperties().length > 0;
    const component = isNamed ? functionComponent(outer.reader, own) : undefined;
    const jsx = component ? readSpreadProps(scope, component) : [];
    members.push({ kind, signatures: [...readOverloads(scope, own), ...jsx], source });
  }
  const inherited = bases.flatMap((base) => checker.getIndexInfosOfType(base));
  for (const index of checker.getIndexInfosOfType(type)) {
    if (inherited.some((other) => other.keyType === index.keyType && other.type === index.type))
      continue;
    const [{ position }, source] = enterMember(outer, "[]", index.declaration);
    const scope = {
      ...outer,
      position: { ...position, words: [...outer.position.words, "value"] },
    };
    const valueType = readType(scope, index.type, index.declaration?.type);
    members.push({
      kind: "index",
      keyType: readType(scope, index.keyType),
      type: valueType,
      readonly: index.isReadonly,
      source,
    });
  }
  return members;
}
