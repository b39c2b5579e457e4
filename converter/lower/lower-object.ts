import { uniqueBy } from "../collections.js";
import type { TsObject } from "../read/tree.js";
import { conversion } from "./conversions.js";
import { typeImport } from "./emit.js";
import { factories, hasArgument } from "./factories.js";
import { erasedKey, expand, familyOf, headOf, inHead } from "./heads.js";
import type { Head } from "./link-table.js";
import { lowerMembers } from "./lower-members.js";
import { lowerFunction, lowerNullable, lowerType } from "./lower-type.js";
import { declare, headingOf, helper, type Lowering } from "./lowering.js";
import { freeName } from "./member-names.js";
import { signatureKey } from "./settle-overloads.js";
import type { FsAttribute, FsDeclaration, FsMember, FsType } from "./tree.js";
import { argumentsOf, core, isCore, selfType, substitute } from "./types.js";
import { markVirtual, slotTypes } from "./virtual-methods.js";

export function lowerObject(lowering: Lowering, source: TsObject): FsDeclaration {
  const done = lowering.declarations.get(source.id);
  if (done) return done;
  const head = headOf(lowering, source.id);
  const { kind, bases = [] } = head;
  const taken = new Set<string>();
  const own = lowerMembers(
    lowering,
    source,
    kind === "class" || kind === "extension" ? kind : "interface",
    taken,
  );
  const helpers =
    kind === "class" || kind === "interface" ? helpersOf(lowering, source, head, taken) : [];
  const iterated = iteratedTypes(lowering, source);
  for (const member of source.members) {
    if (member.kind === "iterator" && kind !== "extension") lowering.covered.add(member);
  }
  const isInherited = (type: FsType): boolean =>
    bases.some((base) =>
      familyOf(lowering, base).some(
        (each) => erasedKey(lowering, each) === erasedKey(lowering, type),
      ),
    );
  const dropped = source.bases.some(
    (base) => !isInherited(lowerNullable(lowering, base, "out").type),
  );
  // F# finds static members through bases too, and would choose the factory with fewer arguments.
  const hasFactory = [...own, ...helpers].some(
    ({ name, form }) => name === "Create" && form === "static",
  );
  const barrier =
    hasFactory && bases.some((base) => base.kind === "named")
      ? [core("OwnFactories", selfType(source))]
      : [];
  const declaration = declare(
    { ...headingOf(source), kind },
    {
      attributes: attributesOf(source, head),
      bases: kind === "class" ? bases.filter((base) => !isIterated(base)) : [...bases, ...barrier],
      baseArguments: bases.flatMap(
        (base) =>
          inHead(lowering, expand(lowering, base), ({ construction }) => construction) ?? [],
      ),
      yields:
        kind === "class"
          ? bases.filter((base) => isCore(base, "seq")).flatMap(argumentsOf)[0]
          : undefined,
      members: [
        ...(kind === "class"
          ? markVirtual(lowering, own, bases, source.overridable ?? false)
          : own),
        ...helpers,
      ],
      positions: iterated.flatMap(argumentsOf),
      losses: [
        ...source.losses,
        ...(dropped ? ["inheritance-dropped" as const] : []),
        ...(source.fields?.every(hasArgument) === false ? ["factory-limit" as const] : []),
        ...(source.access?.missing ? ["missing-export" as const] : []),
      ],
    },
  );
  lowering.declarations.set(source.id, declaration);
  return declaration;
}

function isIterated(type: FsType): boolean {
  return isCore(type, "seq", "JS.AsyncIterable");
}

function attributesOf(source: TsObject, { kind, admitsNull }: Head): FsAttribute[] {
  if (kind === "extension") return [];
  if (kind === "statics") return [{ name: "AbstractClass" }, { name: "Erase" }];
  const nullable: FsAttribute[] = admitsNull ? [{ name: "AllowNullLiteral" }] : [];
  const imported = source.access ? [typeImport(source.access)] : [];
  if (kind === "interface") return [...nullable, { name: "Interface" }, ...imported];
  // Fable would generate code for a class that is neither imported nor global.
  const unreachable: FsAttribute = {
    name: "Global",
    text: source.name.candidates[0].replace(/[^\w$]/g, "_"),
  };
  const isConstructible =
    source.form === "class" && source.members.some(({ kind }) => kind === "constructor");
  return [
    ...nullable,
    ...(isConstructible ? [] : [{ name: "AbstractClass" } as const]),
    imported[0] ?? unreachable,
  ];
}

function iteratedTypes(lowering: Lowering, source: TsObject): FsType[] {
  return source.members.flatMap((member) =>
    member.kind === "iterator"
      ? [
          core(
            member.async ? "JS.AsyncIterable" : "seq",
            lowerType(lowering, member.element, "out"),
          ),
        ]
      : [],
  );
}

/** With `seq` for an iterable, and without any base that F# would refuse. */
export function lowerBases(lowering: Lowering, source: TsObject): FsType[] {
  const written = source.bases.map((base) => lowerNullable(lowering, base, "out").type);
  if (source.form === "extension") return written;
  const isClass = source.form === "class" || source.form === "abstract class";
  const bases: FsType[] = [];
  const family: FsType[] = [];
  for (const base of [...written, ...iteratedTypes(lowering, source)]) {
    const plain = expand(lowering, base);
    const isRightKind =
      plain.kind === "named"
        ? headOf(lowering, plain.id).kind === (isClass ? "class" : "interface")
        : isCore(plain, "exn")
          ? isClass
          : plain.kind === "core" && /^(JS\.|seq)/.test(plain.name);
    if (!isRightKind) continue;
    const added = familyOf(lowering, base);
    const isRepeated =
      isIterated(plain) &&
      family.some((other) => other.kind === "core" && isCore(plain, other.name));
    const isKnown = family.some(
      (other) => erasedKey(lowering, other) === erasedKey(lowering, plain),
    );
    const conflicts = added.some((each) =>
      family.some(
        (other) =>
          mayUnify(lowering, each, other) &&
          erasedKey(lowering, each) !== erasedKey(lowering, other),
      ),
    );
    if (isRepeated || isKnown || conflicts) continue;
    bases.push(base);
    family.push(...added);
  }
  return bases;
}

function mayUnify(lowering: Lowering, leftType: FsType, rightType: FsType): boolean {
  const [left, right] = [expand(lowering, leftType), expand(lowering, rightType)];
  if (left.kind === "variable" || right.kind === "variable") return true;
  const isSame =
    erasedKey(lowering, { ...left, args: [] }) === erasedKey(lowering, { ...right, args: [] });
  return (
    isSame &&
    left.args.length === right.args.length &&
    left.args.every((each, index) => mayUnify(lowering, each, right.args[index] ?? each))
  );
}

export function virtualsOf(lowering: Lowering, source: TsObject): Head["virtuals"] {
  const { members } = lowerObject(lowering, source);
  return members
    .filter(({ form }) => form === "virtual")
    .map((method) => ({ name: method.name, types: slotTypes(method) }));
}

/** A plain function is a whole value of a callable interface that requires nothing else. */
export function lambdaOf(lowering: Lowering, source: TsObject): FsType | undefined {
  const isOptional = source.members.every(
    (member) =>
      member.access ?? (member.kind === "call" || (member.kind === "property" && member.optional)),
  );
  const [signature] = source.members.flatMap((member) =>
    member.kind === "call" && !member.access ? member.signatures : [],
  );
  if (source.form !== "interface" || !signature || !isOptional || source.bases.length > 0)
    return undefined;
  const erased = signature.typeParameters.map(({ constraint }) =>
    constraint ? lowerType(lowering, constraint, "out") : core("obj"),
  );
  return substitute(
    lowerFunction(lowering, signature),
    signature.typeParameters.map(({ name }) => name),
    erased,
  );
}

function helpersOf(
  lowering: Lowering,
  source: TsObject,
  head: Head,
  taken: Set<string>,
): FsMember[] {
  const self = selfType(source);
  const inherited = new Set(familyOf(lowering, self).map((type) => erasedKey(lowering, type)));
  const supertypes = source.conformsTo
    .map((type) => lowerNullable(lowering, type, "out").type)
    .filter(
      (type) => !inherited.has(erasedKey(lowering, type)) && !isCore(expand(lowering, type), "obj"),
    );
  const asynchronous =
    head.kind === "class"
      ? (head.bases ?? []).filter((base) => isCore(base, "JS.AsyncIterable"))
      : [];
  const constructed = source.members.flatMap((member) =>
    member.kind === "construct" && !member.access && head.kind === "interface"
      ? member.signatures.filter((each) => each.typeParameters.length === 0).slice(0, 1)
      : [],
  );
  const members = [
    ...factories(lowering, source, taken),
    ...[...supertypes, ...asynchronous].map((type) => conversion(self, type)),
    ...(head.lambda ? [conversion(head.lambda, self)] : []),
    ...constructed.map(({ result }) =>
      conversion(core("Constructor", lowerType(lowering, result, "out")), self),
    ),
  ];
  if (source.access && head.kind === "class") {
    const name = freeName("Constructor", taken);
    members.push(
      helper({
        kind: "property",
        name,
        result: core("Constructor", self),
        attributes: [typeImport(source.access)],
      }),
    );
  }
  return uniqueBy(members, (member) => signatureKey(lowering, member));
}
