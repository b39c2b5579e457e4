import type { TsObject } from "../model/ts-tree.js";
import { typeImport } from "./emit.js";
import { hasArgument } from "./factories.js";
import { erasedKey, expand, familyOf, headOf, inHead } from "./heads.js";
import type { Head } from "../model/link-table.js";
import { isIterated, iteratedTypes } from "./lower-bases.js";
import { lowerMembers } from "./lower-members.js";
import { lowerBase } from "./lower-type.js";
import { declare, headingOf, type Lowering } from "./lowering.js";
import { helpersOf } from "./object-helpers.js";
import type { FsAttribute, FsDeclaration, FsType } from "../model/fs-tree.js";
import { argumentsOf, core, isCore, selfType } from "../model/fs-types.js";
import { markVirtual, slotTypes } from "./virtual-methods.js";
import { avoidFableClashes } from "./fable-clashes.js";

export function lowerObject(lowering: Lowering, source: TsObject): FsDeclaration {
  const done = lowering.declarations.get(source.id);
  if (done) return done;
  const head = headOf(lowering, source.id);
  const { kind, bases = [] } = head;
  const taken = new Set<string>();
  const own =
    kind === "extension" && bases.length === 0
      ? []
      : lowerMembers(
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
  const dropped = source.bases.some((base) => !isInherited(lowerBase(lowering, base)));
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
      baseArguments: (kind === "class" ? bases : []).flatMap(
        (base) =>
          inHead(lowering, expand(lowering, base), ({ construction }) => construction) ?? [],
      ),
      yields:
        kind === "class"
          ? bases.filter((base) => isCore(base, "seq")).flatMap(argumentsOf)[0]
          : undefined,
      members: [
        ...(kind === "class"
          ? avoidFableClashes(
              lowering,
              source,
              markVirtual(lowering, own, bases, source.overridable ?? false),
            )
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

export function virtualsOf(lowering: Lowering, source: TsObject): Head["virtuals"] {
  const { members } = lowerObject(lowering, source);
  return members
    .filter(({ form }) => form === "virtual")
    .map((method) => ({ name: method.name, types: slotTypes(method) }));
}
