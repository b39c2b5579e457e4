// An interface, a class, or the values of a module, with one F# member for each signature.
import type { FsAttribute, FsDeclaration, FsType } from "../../model/fs-tree.js";
import { argumentsOf, isCore } from "../../model/fs-types.js";
import type { LossKind } from "../../model/losses.js";
import type { RuleName, RuleNote } from "../../model/rules.js";
import type { TsObject } from "../../model/ts-tree.js";
import { isTag } from "../../model/ts-types.js";
import type { TypeInfo } from "../../model/type-info.js";
import { typeImport } from "../interop/javascript.js";
import { isArgumentName, memberName } from "../names/member-names.js";
import { headingOf, makeDeclaration } from "../nodes.js";
import { erasedKey, selfAndAncestors } from "../type-queries.js";
import { isIterable, iterablesOf, translateBase } from "./bases.js";
import { isJsx } from "./components.js";
import { translateMember } from "./members.js";
import { asDelegate } from "./object-info.js";
import { translateFields } from "./parameters.js";
import type { Translator } from "./translator.js";
import { translateNullable } from "./types.js";

const kindRules: Partial<Record<TypeInfo["kind"], RuleName>> = {
  class: "class",
  statics: "value",
  extension: "extension",
};

export function translateObject(translator: Translator, source: TsObject): FsDeclaration {
  const info = translator.infoOf(source.id);
  const { kind, bases = [] } = info;
  const isClass = kind === "class";
  const extendsNothing = kind === "extension" && bases.length === 0;
  const members = (extendsNothing ? [] : source.members).flatMap((member) =>
    translateMember(translator, kind, member),
  );
  const rules: RuleNote[] = [{ rule: kindRules[kind] ?? "interface" }];
  if (kind !== "extension" && bases.length > 0) rules.push({ rule: "inherits" });
  if (source.access?.from !== undefined) rules.push({ rule: "import" });
  return makeDeclaration(headingOf(source), {
    kind,
    from: source,
    attributes: attributesOf(source, info),
    // A class implements `seq`, where an interface inherits it.
    bases: isClass ? bases.filter((base) => !isIterable(base)) : bases,
    yields: isClass
      ? bases.filter((base) => isCore(base, "seq")).flatMap(argumentsOf)[0]
      : undefined,
    members,
    ...((isClass || kind === "interface") && helperTypes(translator, source)),
    functionValues: kind === "statics" ? functionValuesOf(translator, source) : undefined,
    covered: source.members.filter((each) => each.kind === "iterator" && kind !== "extension"),
    positions: iterablesOf(translator, source).flatMap(argumentsOf),
    losses: lossesOf(translator, source, bases),
    rules,
  });
}

/** A named export that takes the default's name takes that of its value too, so old code keeps both. */
function functionValuesOf(
  translator: Translator,
  { members }: TsObject,
): FsDeclaration["functionValues"] {
  const functions = members.filter((each) => each.kind === "method");
  const main = functions.find(({ access }) => access?.path.join() === "default");
  if (!main) return [];
  const namesakes = functions.filter(
    ({ key }) => `${memberName(key)}Default` === memberName(main.key),
  );
  return [main, ...namesakes].flatMap(({ key, access, signatures }) => {
    const [signature] = signatures.some(isJsx) ? [] : signatures;
    const type = signature && asDelegate(translator, signature);
    return type && access ? { name: memberName(key), type, access } : [];
  });
}

/** The types that passes make factories and conversions from. */
function helperTypes(
  translator: Translator,
  { conformsTo, whole, fields }: TsObject,
): Pick<FsDeclaration, "supertypes" | "whole" | "fields"> {
  return {
    whole: whole && translateNullable(translator, whole, "out").type,
    supertypes: conformsTo.map((type) => translateNullable(translator, type, "out").type),
    fields:
      fields &&
      translateFields(
        translator,
        fields.filter((field) => !isTag(field)),
      ),
  };
}

function attributesOf(source: TsObject, { kind, admitsNull }: TypeInfo): FsAttribute[] {
  if (kind === "extension") return [];
  if (kind === "statics") return [{ name: "AbstractClass" }, { name: "Erase" }];
  const nullable: FsAttribute[] = admitsNull ? [{ name: "AllowNullLiteral" }] : [];
  const imported = source.access && typeImport(source.access);
  if (kind === "interface")
    return [...nullable, { name: "Interface" }, ...(imported ? [imported] : [])];
  const isConstructible =
    source.form === "class" && source.members.some(({ kind }) => kind === "constructor");
  return [
    ...nullable,
    ...(isConstructible ? [] : [{ name: "AbstractClass" } as const]),
    // Fable would generate code for a class that is neither imported nor global.
    imported ?? { name: "Global", text: source.name.candidates[0].replace(/[^\w$]/g, "_") },
  ];
}

function lossesOf(translator: Translator, source: TsObject, bases: FsType[]): LossKind[] {
  const inherited = bases
    .flatMap((base) => selfAndAncestors(translator, base))
    .map((type) => erasedKey(translator, type));
  const keepsBases = source.bases.every((base) =>
    inherited.includes(erasedKey(translator, translateBase(translator, base))),
  );
  const losses = [...source.losses];
  if (!keepsBases) losses.push("inheritance-dropped");
  if (source.fields?.some(({ name }) => !isArgumentName(name))) losses.push("factory-limit");
  if (source.access?.missing) losses.push("missing-export");
  return losses;
}
