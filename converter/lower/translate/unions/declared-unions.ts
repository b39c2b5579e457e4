// The unions that need a declaration: with literals or a tag, recursive, or too wide for `U9`.
import type { FsCase, FsType } from "../../../model/fs-tree.js";
import {
  argumentsOf,
  core,
  standardVariables,
  substitute,
  variable,
  variablesOf,
  visitType,
} from "../../../model/fs-types.js";
import { hoistedName } from "../../../model/names/hoisted-name.js";
import type { TsLiteral, TsPosition, TsType, TsUnion } from "../../../model/ts-tree.js";
import type { Nullish, TypeInfo } from "../../../model/type-info.js";
import { digestOfIds, fitName } from "../../../model/names/words.js";
import { literalCaseNames } from "../../names/case-names.js";
import { type Heading, makeDeclaration } from "../../nodes.js";
import { erasedKey, isMatchable, runtimeTest } from "../../type-queries.js";
import { literalCase, literalsForm, qualifiedAccess, type UnionForm } from "./literals.js";
import { payloadName, payloadNames } from "./payload-names.js";
import { declare, type Translator } from "../translator.js";

/** A union's translated members. */
export interface UnionParts {
  nullish: Nullish;
  literals: TsLiteral[];
  types: FsType[];
  /** The named unions of literals that were merged into `literals`. */
  absorbed: FsType[];
  shared?: TsType;
  tag?: { property: string; cases: { value: TsLiteral; type: FsType }[] };
}

export function declareUnion(
  translator: Translator,
  heading: Heading,
  parts: UnionParts,
): TypeInfo {
  const { literals, types, absorbed, tag } = parts;
  const { test, ...form } = chooseForm(translator, heading, parts);
  const declaration = makeDeclaration(heading, {
    ...form,
    subtypes: [...absorbed, ...(tag?.cases.map(({ type }) => type) ?? [])],
    shared: form.kind === "enum" ? undefined : parts.shared,
    positions: [...types, ...(literals.length > 0 ? [core("string")] : [])],
  });
  return declare(translator, declaration, {
    kind: form.kind,
    variables: heading.typeParameters,
    cases: types,
    literals,
    test,
    admitsNull: form.kind === "interface",
  });
}

function chooseForm(
  translator: Translator,
  { typeParameters }: Heading,
  { literals, types, absorbed, tag }: UnionParts,
): UnionForm {
  if (tag && types.length > 1) return taggedForm(tag);
  const typeNames = payloadNames(translator, types);
  const literalNames = literalCaseNames(literals, typeNames);
  const cases: FsCase[] = [
    ...literals.map((value, index) => literalCase(literalNames[index] ?? "", value)),
    ...types.map((payload, index) => ({ name: typeNames[index] ?? "", attributes: [], payload })),
  ];
  // An F# enum has no type parameters and no conversions.
  if (types.length === 0) return literalsForm(cases, typeParameters.length + absorbed.length === 0);
  // In `"auto" | string`, Fable's `match` can take the case for strings when it is given `"auto"`.
  const hidesLiterals =
    literals.length > 0 && types.some((type) => runtimeTest(translator, type) === "string");
  if (isMatchable(translator, types) && !hidesLiterals && cases.length > 1) {
    return {
      kind: "union",
      attributes: [{ name: "ErasedUnion" }, qualifiedAccess],
      cases,
      rules: [{ rule: "erased-union" }],
    };
  }
  // The pass `replaceCasesWithCasts` gives this interface its members.
  return {
    kind: "interface",
    attributes: [{ name: "AllowNullLiteral" }, { name: "Interface" }],
    cases,
    rules: [{ rule: "opaque-union" }],
  };
}

function taggedForm(tag: NonNullable<UnionParts["tag"]>): UnionForm {
  const names = literalCaseNames(tag.cases.map(({ value }) => value));
  return {
    kind: "union",
    attributes: [{ name: "TypeScriptTaggedUnion", text: tag.property }, qualifiedAccess],
    cases: tag.cases.map(({ value, type }, index) => ({
      ...literalCase(names[index] ?? "", value),
      payload: type,
    })),
    rules: [{ rule: "tagged-union" }],
  };
}

/** Declares an anonymous union: the type of `mode: "a" | "b"` in `Options` is `OptionsMode`. */
export function hoistUnion(translator: Translator, union: TsUnion, parts: UnionParts): FsType {
  const literals = parts.literals.map((value) => JSON.stringify(value));
  const keys = [...literals, ...parts.types.map((type) => erasedKey(translator, type))];
  const typeNames = parts.types.map((type) => payloadName(translator, type));
  const position =
    union.isComputed && literals.length === 0
      ? positionByMembers(union.position, typeNames)
      : union.position;
  const id = `${position.owner}/${position.words.slice(1).join(".")}|${digestOfIds(keys.sort().join())}`;
  if (!translator.infos.has(id) && !translator.linked.has(id)) {
    const tagged = parts.tag?.cases.map(({ type }) => type) ?? [];
    const heading = {
      id,
      wantedName: hoistedName(position, [...parts.literals.map(String), ...typeNames]),
      typeParameters: variablesOf([...parts.types, ...tagged]),
      source: { origin: position.origin, text: [...literals, ...typeNames].join(" | ") },
      exported: false,
    };
    declareUnion(translator, heading, parts);
  }
  const rule = translator.linked.has(id) ? "linked" : undefined;
  return { kind: "named", id, args: translator.infoOf(id).variables.map(variable), rule };
}

/**
 * `true | Fault` is `BooleanOrFault`, with `IsBoolean` and `AsFault`. It inherits its `OneOf`, so it
 * can be passed wherever that is wanted.
 */
export function nameOneOf(translator: Translator, union: TsUnion, oneOf: FsType): FsType {
  const written = variablesOf([oneOf]);
  const variables = standardVariables(written);
  const base = substitute(oneOf, written, variables.map(variable));
  const id = `union|${digestOfIds(erasedKey(translator, base))}`;
  if (!translator.infos.has(id) && !translator.linked.has(id)) {
    const types = argumentsOf(base);
    const names = payloadNames(translator, types);
    const position = positionByMembers(union.position, names);
    const traits: string[] = [];
    visitType(base, (each) => traits.push(payloadName(translator, each)));
    const heading = {
      id,
      wantedName: hoistedName(position, traits),
      typeParameters: variables,
      source: { origin: position.origin, text: names.join(" | ") },
      exported: false,
    };
    const parts = { nullish: {}, literals: [], absorbed: [base], types, shared: union.shared };
    const info = declareUnion(translator, heading, parts);
    const declared = translator.declarations.get(id);
    const declaration = declared && {
      ...declared,
      bases: [base],
      positions: [],
      writtenVariables: written,
    };
    if (declaration) declare(translator, declaration, { ...info, bases: [base] });
  }
  const rule = translator.linked.has(id) ? "linked" : "opaque-union";
  return { kind: "named", id, args: written.map(variable), rule, standsFor: oneOf };
}

/** A computed union turns up in many places, so they share one type: `CircleOrSquare`. */
function positionByMembers({ origin }: TsPosition, typeNames: string[]): TsPosition {
  const joined = fitName("", [...new Set(typeNames)].sort(), "Or");
  const name = joined.includes("Or") ? joined : `${joined}Union`;
  return {
    owner: "union",
    module: [],
    words: [name],
    qualifiers: [],
    origin: { ...origin, path: name },
  };
}
