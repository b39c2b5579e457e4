// An object literal is built as the signature's type asks.
//
//   { path: "/" }   ->   Options.Create(path = "/"), Dict.Of [ "path", "/" ] or {| path = "/" |}
import ts from "../../../read/typescript.cjs";
import type { FsType } from "../../../model/fs-tree.js";
import { argumentsOf, core, isCore } from "../../../model/fs-types.js";
import type { TableParameter } from "../../../model/member-table.js";
import { identifier } from "../../../print/escape.js";
import type { OwnedMember } from "../../api.js";
import { bare, isUndefined } from "../../syntax.js";
import {
  applied,
  atom,
  bracketed,
  called,
  type Code,
  dot,
  hanging,
  inLine,
  item,
} from "../code.js";
import { type Expected, giveUp, type Translation } from "../translation.js";
import { choicesOf, inside, is, known, supportName, typeName, widenedType } from "../types.js";
import { stringCode } from "./literals.js";

export interface Field {
  name: string;
  value: ts.Expression;
}

type Named = FsType & { kind: "named" };

/** Without a spread. */
export function fieldsOf({ properties }: ts.ObjectLiteralExpression): Field[] {
  const fields = properties.flatMap((each): Field | [] => {
    if (ts.isSpreadAssignment(each)) return [];
    if (ts.isAccessor(each)) return giveUp("a getter or a setter");
    if (ts.isComputedPropertyName(each.name)) return giveUp("a computed key");
    const value = ts.isPropertyAssignment(each)
      ? each.initializer
      : ts.isMethodDeclaration(each)
        ? each
        : each.name;
    return { name: each.name.text, value: value as ts.Expression };
  });
  // A package may tell such a field from an absent one, as when it resets a setting.
  return fields.some(({ value }) => isUndefined(value))
    ? giveUp("a field that is undefined")
    : fields;
}

export function objectLiteral(
  translation: Translation,
  node: ts.ObjectLiteralExpression,
  expected: Expected,
): Code {
  const fields = fieldsOf(node);
  const [spread, ...otherSpreads] = node.properties.filter(ts.isSpreadAssignment);
  if (otherSpreads.length > 0 || (spread && spread !== node.properties[0]))
    giveUp("a spread after other fields");
  const choices = choicesOf(translation, expected.type);
  const named = choices.filter((each) => each.kind === "named");
  const dictionary = choices.find((each) => isCore(each, "Dict"));
  const fitting = named.find((type) => fitsFactory(translation, type, fields, !spread));
  const isOpen = choices.length === 0 || choices.some((each) => isCore(each, "obj"));
  const others = named.filter(({ id }) => isObjectType(translation, id));
  const nearest = others.find((each) => factoryOf(translation, each, "create")) ?? others[0];
  const type = fitting ?? (dictionary || isOpen ? undefined : nearest);
  const source = spread && translation.expression(spread.expression, { type });

  // A type that takes any key converts from a dictionary.
  const [indexer] =
    type && !fitting && !source
      ? translation.api.membersOf(type, ({ kind }) => kind === "indexer")
      : [];
  if (indexer) return dictionaryOf(translation, fields, indexer.result);
  if (type) return build(translation, type, fields, source);
  if (dictionary && !source) return dictionaryOf(translation, fields, argumentsOf(dictionary)[0]);
  if (known(translation, source?.type)) giveUp("a spread of an object into another kind");
  return record(translation, fields, source);
}

function isObjectType({ api }: Translation, id: string): boolean {
  const { kind, cases } = api.infoOf(id);
  return (kind === "interface" || kind === "class") && !cases;
}

function factoryOf(
  { api }: Translation,
  type: Named,
  action: "create" | "copy",
): OwnedMember | undefined {
  return api
    .membersOf(type, (each) => each.action === action)
    .find(({ owner }) => owner === type.id);
}

function fitsFactory(
  translation: Translation,
  type: Named,
  fields: Field[],
  isWhole: boolean,
): boolean {
  const { parameters } = factoryOf(translation, type, "create") ?? {};
  if (!parameters) return false;
  const tags = new Map(translation.api.contentsOf(type.id).tags);
  const isTaken = ({ name, value }: Field): boolean =>
    tags.has(name)
      ? bare(value)
          .getText()
          .replace(/^["'`]|["'`]$/g, "") === String(tags.get(name))
      : parameters.some(
          (each) => each.name === name && takesLiteral(translation, each.type, value),
        );
  const required = [
    ...tags.keys(),
    ...parameters.flatMap(({ name, optional }) => (optional ? [] : name)),
  ];
  const isGiven = (name: string): boolean => fields.some((each) => each.name === name);
  return fields.every(isTaken) && (!isWhole || required.every(isGiven));
}

/** False only if the value is a number or a string, and the type is the other. */
function takesLiteral(translation: Translation, type: FsType, value: ts.Expression): boolean {
  const other = ts.isNumericLiteral(value) ? "string" : ts.isStringLiteralLike(value) && "float";
  return !other || !isCore(known(translation, type), other);
}

/** If the type lacks the factory or a field, the call is written all the same, and refused. */
function build(
  translation: Translation,
  type: Named,
  fields: Field[],
  source: Code | undefined,
): Code {
  const factory = factoryOf(translation, type, source ? "copy" : "create");
  const tags = new Map(translation.api.contentsOf(type.id).tags);
  const given = fields.filter(({ name }) => !tags.has(name));
  const args = given.map((field) => namedArgument(translation, field, factory?.parameters ?? []));
  const owner = atom(typeName(translation, type.id) ?? giveUp("an object of a mapped type"));
  const method = dot(owner, identifier(factory?.name ?? (source ? "With" : "Create")));
  return called(method, [...(source ? [item(source)] : []), ...args], type);
}

export function expectedFor({
  type,
  takesArray,
  shorterLambdas,
  optional,
}: Partial<TableParameter> = {}): Expected {
  return { type, takesArray, shorterLambdas, isArgument: true, isOptional: optional };
}

export function namedArgument(
  translation: Translation,
  { name, value }: Field,
  parameters: TableParameter[],
): string {
  const parameter = parameters.find((each) => each.name === name);
  const code = translation.expression(value, expectedFor(parameter));
  return assigned(translation, name, code, parameter);
}

/** An option is passed on to an optional argument with `?name = value`. */
export function assigned(
  translation: Translation,
  name: string,
  code: Code,
  parameter: TableParameter | undefined,
): string {
  const isPassedOn = parameter && !parameter.isInput && passesOn(translation, code, parameter);
  return hanging(`${isPassedOn ? "?" : ""}${fieldName(name)} =`, item(code));
}

export function passesOn(
  translation: Translation,
  code: Code,
  { optional, type }: TableParameter,
): boolean {
  return !!optional && !!known(translation, type) && is(translation, code.type, "option");
}

function fieldName(name: string): string {
  return /^[^`\p{Cc}@]+$/u.test(name) ? identifier(name) : giveUp("a key that F# cannot write");
}

function dictionaryOf(translation: Translation, fields: Field[], value: FsType | undefined): Code {
  const owner = supportName(translation, "Dict");
  const type = core("Dict", ...(value ? [value] : []));
  const kinds = fields.map(({ value: node }) => widenedType(translation, node));
  const choices = choicesOf(translation, value);
  const isMixed = choices.length !== 1 && new Set(kinds).size > 1;
  if (isMixed || isCore(choices[0], "obj"))
    return applied(`${owner}.From`, [record(translation, fields)], type);
  // `Some "a"` is no option of a union, so a member of one is given plainly.
  const plain = inside(translation, value, "option");
  const expected = { type: plain && choicesOf(translation, plain).length > 1 ? plain : value };
  const entries = fields.map(({ name, value: node }) =>
    inLine(stringCode(name).text, ", ", item(translation.expression(node, expected))),
  );
  return applied(`${owner}.Of`, [atom(bracketed("[", entries, "]"))], type);
}

function record(translation: Translation, fields: Field[], source?: Code): Code {
  const assignments = fields.map(({ name, value }) =>
    hanging(`${fieldName(name)} =`, item(translation.expression(value))),
  );
  if (!source) return atom(bracketed("{|", assignments, "|}"));
  if (assignments.length === 0) return source;
  return atom(bracketed("{|", [hanging(`${item(source)} with`, assignments.join("\n"))], "|}"));
}
