// The unions that need a declaration: of literals, with a tag, recursive, or too wide for `U9`.
import { uniqueBy } from "../../common/collections.js";
import type { TsLiteral } from "../model/ts-tree.js";
import { literalCaseNames, payloadCaseNames } from "./case-names.js";
import { conversion } from "./conversions.js";
import { emit, jsLiteral } from "./emit.js";
import { casesOf, erasedKey, expand, runtimeTest } from "./heads.js";
import type { Head } from "../model/link-table.js";
import { isMatchable, type UnionParts } from "./lower-union.js";
import { declare, helper, type Lowering } from "./lowering.js";
import type { FsAttribute, FsCase, FsDeclaration, FsMember, FsType } from "../model/fs-tree.js";
import { core, selfType } from "../model/fs-types.js";

type Heading = Pick<FsDeclaration, "id" | "wantedName" | "typeParameters" | "source" | "exported">;
type Body = Pick<FsDeclaration, "kind" | "attributes"> &
  Partial<FsDeclaration> &
  Pick<Head, "test">;

const qualified: FsAttribute = { name: "RequireQualifiedAccess" };
const mostConversions = 32;

export function declareUnion(lowering: Lowering, heading: Heading, parts: UnionParts): Head {
  const { literals, types, tag } = parts;
  const self = selfType(heading);
  const keys = types.map((type) => erasedKey(lowering, type).replace(/@\d[^/]*/g, ""));
  const typeNames = payloadCaseNames(lowering, types, keys);
  const literalNames = literalCaseNames(literals, typeNames);
  const literalCases = literals.map((value, index) =>
    literalCase(literalNames[index] ?? "", value),
  );
  const payloadCases = types.map((payload, index) => ({
    name: typeNames[index] ?? "",
    attributes: [],
    payload,
  }));
  // Fable tests a match's first pattern last, so a case for strings would swallow that literal.
  const hidesLiterals =
    literals.length > 0 && types.some((type) => runtimeTest(lowering, type) === "string");
  const { test, ...body }: Body =
    tag && types.length > 1
      ? taggedBody(tag)
      : types.length === 0
        ? literalBody(
            literalCases,
            heading.typeParameters.length === 0 && parts.absorbed.length === 0,
          )
        : isMatchable(lowering, types) && !hidesLiterals && types.length + literals.length > 1
          ? {
              kind: "union",
              attributes: [{ name: "ErasedUnion" }, qualified],
              cases: [...literalCases, ...payloadCases],
            }
          : opaqueBody(lowering, self, literalCases, payloadCases);
  const head = {
    kind: body.kind,
    variables: heading.typeParameters,
    cases: types,
    literals,
    test,
    admitsNull: body.kind === "interface",
  };
  // The conversions mention the union itself.
  lowering.heads.set(heading.id, head);
  const sources = [
    ...parts.absorbed,
    ...(tag?.cases.map(({ type }) => type) ?? []),
    ...nestedCases(lowering, types),
  ];
  const conversions = uniqueBy([self, ...sources], (type) => erasedKey(lowering, type))
    .slice(1)
    .map((type) => conversion(type, self));
  const positions = [...types, ...(literals.length > 0 ? [core("string")] : [])];
  const members = [...(body.members ?? []), ...conversions];
  lowering.declarations.set(
    heading.id,
    declare({ ...heading, kind: body.kind }, { ...body, members, positions }),
  );
  return head;
}

/** An implicit conversion is one step, so the members of a member each need their own. */
function nestedCases(lowering: Lowering, types: FsType[]): FsType[] {
  const found = [...types];
  for (const type of found) {
    const plain = expand(lowering, type);
    const isOpen = plain.kind !== "named" || !lowering.recursive.has(plain.id);
    if (isOpen && found.length < mostConversions) found.push(...(casesOf(lowering, type) ?? []));
  }
  return found;
}

export function literalCase(name: string, value: TsLiteral): FsCase {
  const attribute: FsAttribute =
    typeof value === "string"
      ? { name: "CompiledName", text: value }
      : { name: "CompiledValue", value };
  return { name, value, attributes: value === name ? [] : [attribute] };
}

export function literalBody(cases: FsCase[], mayBeEnum: boolean): Body {
  if (mayBeEnum && cases.every(({ value }) => typeof value === "number" && (value | 0) === value)) {
    return {
      kind: "enum",
      attributes: [],
      cases: cases.map((each) => ({ ...each, attributes: [] })),
      test: "number",
    };
  }
  const test = cases.every(({ value }) => typeof value === "string") ? "string" : undefined;
  return { kind: "union", attributes: [{ name: "StringEnum" }, qualified], cases, test };
}

function taggedBody(tag: NonNullable<UnionParts["tag"]>): Body {
  const names = literalCaseNames(tag.cases.map(({ value }) => value));
  const cases = tag.cases.map(({ value, type }, index) => ({
    ...literalCase(names[index] ?? "", value),
    payload: type,
  }));
  return {
    kind: "union",
    attributes: [{ name: "TypeScriptTaggedUnion", text: tag.property }, qualified],
    cases,
  };
}

const jsTests: Record<string, string> = {
  string: 'typeof $0 === "string"',
  number: 'typeof $0 === "number"',
  boolean: 'typeof $0 === "boolean"',
  bigint: 'typeof $0 === "bigint"',
  function: 'typeof $0 === "function"',
  array: "Array.isArray($0)",
};

/** No `match`, which could take a wrong case: explicit casts, and tests where JavaScript has one. */
function opaqueBody(
  lowering: Lowering,
  self: FsType,
  literals: FsCase[],
  payloads: (FsCase & { payload: FsType })[],
): Body {
  const tests = payloads.map(({ payload }) => runtimeTest(lowering, payload));
  const property = (name: string, result: FsType, text: string): FsMember =>
    helper({ kind: "property", form: "abstract", name, result, attributes: [emit(text)] });
  const accessors = payloads.flatMap(({ name, payload }, index) => {
    const test = jsTests[tests[index] ?? ""];
    const isDecisive = test && tests.filter((each) => each === tests[index]).length === 1;
    return [
      property(`As${name}`, payload, "$0"),
      ...(isDecisive ? [property(`Is${name}`, core("bool"), `(${test})`)] : []),
    ];
  });
  const constants = literals.map(({ name, value }) => {
    const free = accessors.some((each) => each.name === name) ? `${name}_` : name;
    return helper({
      kind: "property",
      name: free,
      result: self,
      attributes: [emit(jsLiteral(value ?? ""))],
    });
  });
  return {
    kind: "interface",
    attributes: [{ name: "AllowNullLiteral" }, { name: "Interface" }],
    members: [...accessors, ...constants],
  };
}
