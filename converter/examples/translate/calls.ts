// A call is written for the overload that TypeScript resolved it to. No other is tried.
import ts from "../../read/typescript.cjs";
import type { CoreName } from "../../model/fs-tree.js";
import { core, isCore, selfType } from "../../model/fs-types.js";
import type { TableParameter } from "../../model/member-table.js";
import { staticsSuffix } from "../../model/ts-tree.js";
import { identifier } from "../../print/escape.js";
import { idOf } from "../../read/names/identity.js";
import type { OwnedMember } from "../api.js";
import { bare, isFunctionValue, isUndefined } from "../syntax.js";
import { constructBuiltIn, translateBuiltIn } from "./built-ins.js";
import { applied, atom, called, type Code, dot, item, unit } from "./code.js";
import { present, resolve, valueOf } from "./references.js";
import { signatureOf, unbound } from "./statics.js";
import { typeArguments } from "./syntax/annotations.js";
import { giveUp, type MembersReference, type Reference, type Translation } from "./translation.js";
import { choicesOf, isAny, known, typeName, unknown } from "./types.js";
import { callbacksOf, functionBody } from "./values/lambdas.js";
import { interpolated } from "./values/literals.js";
import { assigned, expectedFor, fieldsOf, namedArgument, passesOn } from "./values/objects.js";

type Call = ts.CallExpression | ts.NewExpression;

export function call(translation: Translation, node: ts.CallExpression): Code {
  const callee = bare(node.expression);
  if (callee.kind === ts.SyntaxKind.ImportKeyword) giveUp("a dynamic import");
  if (isFunctionValue(callee) && callee.parameters.length === 0) {
    const type = ts.isExpressionStatement(node.parent) ? core("unit") : undefined;
    return {
      text: functionBody({ ...translation, awaited: undefined }, callee, type),
      form: "open",
      type,
    };
  }
  const reference = resolve(translation, callee);
  if (reference.kind === "built-in") return translateBuiltIn(translation, reference, node);
  if (reference.kind === "function") return callOwn(translation, node, reference);
  const isOwnField =
    translation.checker.getResolvedSignature(node)?.declaration?.getSourceFile() ===
    translation.source;
  const isMethod =
    reference.kind === "members" && !reference.members.every(({ kind }) => kind === "property");
  if (isMethod) return invoke(translation, node, reference);
  if (isAny(translation, callee)) giveUp("a call of a value whose type is any");
  if (
    isOwnField &&
    (reference.kind === "value" || (reference.kind === "members" && reference.members.length === 0))
  ) {
    const { text } = valueOf(translation, reference, callee);
    return callOwn(translation, node, { kind: "function", name: text, parameters: [] });
  }
  const isMissing = reference.kind === "members" && reference.members.length === 0;
  return invoke(
    translation,
    node,
    isMissing ? reference : signaturesOf(translation, reference, callee, "call"),
  );
}

export function construct(translation: Translation, node: ts.NewExpression): Code {
  const builtIn = constructBuiltIn(translation, node);
  if (builtIn) return builtIn;
  const { api, checker, owners } = translation;
  const reference = resolve(translation, node.expression);
  // A variable may hold a class, or an object that only has a construct signature.
  const held = checker.getTypeAtLocation(node.expression);
  const isClass =
    reference.kind !== "value" && held.getSymbol() && checker.getTypeOfSymbol(held.symbol) === held;
  const symbol =
    reference.kind === "container" ? reference.symbol : isClass ? held.symbol : undefined;
  const id = symbol && idOf(owners, symbol);
  if (id === undefined || api.typeNamed(id)?.kind !== "class")
    return invoke(
      translation,
      node,
      signaturesOf(translation, reference, node.expression, "construct"),
    );
  const type = selfType({ id, typeParameters: api.infoOf(id).variables });
  const members = api
    .membersOf(type, ({ kind }) => kind === "constructor")
    .flatMap((each) => (each.owner === id ? { ...each, result: type } : []));
  const write = (): Code => atom(typeName(translation, id) ?? "");
  return invoke(translation, node, { kind: "members", key: "", members, write });
}

/** A tag takes an interpolated string, whose holes stay values. */
export function taggedTemplate(translation: Translation, node: ts.TaggedTemplateExpression): Code {
  const reference = resolve(translation, node.tag);
  if (reference.kind === "function") giveUp("a template tag of the example's own");
  const isMethod =
    reference.kind === "members" && reference.members.some(({ kind }) => kind === "method");
  const { key, members, write } = isMethod
    ? reference
    : signaturesOf(translation, reference, node.tag, "call");
  const startsWith = ({ parameters: [first] }: OwnedMember, name: CoreName): boolean =>
    choicesOf(translation, first?.type).some((each) => isCore(each, name));
  const takesString = members.some((each) => startsWith(each, "string"));
  const method = members.find(
    (each) =>
      startsWith(each, "FormattableString") && each.name.endsWith("_template") === takesString,
  );
  const text =
    interpolated(translation, node.template) ?? giveUp("a hole that F# cannot interpolate");
  return called(write(method?.name ?? key), [text.text], method?.result);
}

function callOwn(
  translation: Translation,
  node: ts.CallExpression,
  { name, parameters, result }: Reference & { kind: "function" },
): Code {
  if (node.arguments.length < parameters.length) giveUp("a call that leaves out arguments");
  const args = node.arguments.map((each, at) =>
    translation.expression(each, { type: parameters[at] }),
  );
  return applied(name, args.length > 0 ? args : [unit], result);
}

/** The `Invoke` or `Create` of a value, or of a class that can be called too. */
export function signaturesOf(
  translation: Translation,
  reference: Reference,
  node: ts.Node,
  action: "call" | "construct" | "render",
): MembersReference {
  const { api, owners } = translation;
  const key = { call: "Invoke", construct: "Create", render: "Render" }[action];
  const isWanted = (each: Omit<OwnedMember, "owner">): boolean =>
    each.action === action && each.key === undefined && each.kind === "method";
  if (reference.kind === "container") {
    const own = idOf(owners, reference.symbol);
    const id = [own + staticsSuffix, own].find((each) => api.typeNamed(each));
    if (id === undefined) return unbound(translation, reference.symbol, reference.name);
    const members = api
      .membersOf({ kind: "named", id, args: [] }, isWanted)
      .filter(({ isStatic }) => isStatic);
    const write = (name: string): Code =>
      dot(atom(typeName(translation, id) ?? ""), identifier(name));
    return { kind: "members", key, members, write };
  }
  const value = present(translation, valueOf(translation, reference, node));
  const type = known(translation, value.type);
  const declared = type ? api.membersOf(type, isWanted) : [];
  const delegates = callbacksOf(translation, type).map(({ parameters, result }): OwnedMember => ({
    ...{
      kind: "method",
      name: key,
      role: "declared",
      action,
      owner: "",
      places: [],
      typeParameters: [],
    },
    parameters: parameters.map((each, at) => ({ name: `arg${at + 1}`, type: each })),
    result,
  }));
  const members = declared.length > 0 ? declared : delegates;
  return { kind: "members", key, members, write: (name) => dot(value, identifier(name)) };
}

function invoke(
  translation: Translation,
  node: Call,
  { key, members, write }: MembersReference,
): Code {
  const written = [...(node.arguments ?? [])];
  const method = chooseOverload(translation, node, members);
  const args = written.filter((_, at) => typeof method?.fixedArguments?.[at] !== "string");
  const target = write(method?.name ?? key);
  // A type parameter that the binding replaced takes no argument.
  const isGeneric =
    !method ||
    method.kind === "constructor" ||
    members.some(({ typeParameters }) => typeParameters.length > 0);
  const suffix = isGeneric ? typeArguments(translation, node.typeArguments) : "";
  const list = method && withNamedOptions(translation, args, method, members);
  return called(
    target,
    list ?? argumentList(translation, args, method?.parameters ?? []),
    method?.result,
    suffix,
  );
}

function chooseOverload(
  translation: Translation,
  node: Call,
  members: OwnedMember[],
): OwnedMember | undefined {
  const args = (node.arguments ?? []).map(bare);
  const place = signatureOf(translation, node);
  const hasKey = (text: string | null, at: number): boolean => {
    const argument = args[at];
    return (
      text === null || (!!argument && ts.isStringLiteralLike(argument) && argument.text === text)
    );
  };
  const callable = members.filter(
    ({ kind, role, action, fixedArguments = [] }) =>
      kind !== "property" &&
      role !== "named" &&
      action !== "render" &&
      fixedArguments.every(hasKey),
  );
  function takesAll({ parameters, fixedArguments = [] }: OwnedMember): boolean {
    const count = args.length - fixedArguments.filter((text) => text !== null).length;
    const required = parameters.filter(({ optional, rest }) => !optional && !rest).length;
    return required <= count && (count <= parameters.length || parameters.some(({ rest }) => rest));
  }
  const rank = (each: OwnedMember): number =>
    8 * Number(each.fixedArguments !== undefined) +
    4 * Number(takesAll(each)) +
    2 * Number(each.places.at(-1) === place) +
    Number((each.role === "explicit") === (node.typeArguments !== undefined));
  return (
    callable.toSorted((left, right) => rank(right) - rank(left))[0] ??
    members.find(({ role }) => role === "named")
  );
}

/** `read(path, { utf8: true })` is `read(path, utf8 = true)`, if the binding offers that. */
function withNamedOptions(
  translation: Translation,
  args: ts.Expression[],
  method: OwnedMember,
  members: OwnedMember[],
): string[] | undefined {
  const last = args.map(bare).at(-1);
  const leading = args.slice(0, -1);
  if (!last || !ts.isObjectLiteralExpression(last) || leading.some(isUndefined)) return undefined;
  const fields = last.properties.some(ts.isSpreadAssignment) ? [] : fieldsOf(last);
  const named = members.find(
    ({ role, name, firstField, places, parameters }) =>
      role === "named" &&
      name === method.name &&
      firstField === leading.length &&
      places.at(-1) === method.places.at(-1) &&
      fields.every((field) =>
        parameters.slice(firstField).some((each) => each.name === field.name),
      ),
  );
  if (!named || fields.length === 0) return undefined;
  return [
    ...argumentList(translation, leading, named.parameters, false),
    ...fields.map((field) =>
      namedArgument(translation, field, named.parameters.slice(leading.length)),
    ),
  ];
}

/** After an optional argument that is left out or passed on, the others need their names. */
function argumentList(
  translation: Translation,
  args: ts.Expression[],
  parameters: TableParameter[],
  endsCall = true,
): string[] {
  const rest = parameters.find((each) => each.rest);
  let needsName = false;
  return args.flatMap((node, at) => {
    const parameter = parameters[at] ?? rest;
    if (ts.isSpreadElement(node)) {
      if (parameters[at]?.rest !== true || at < args.length - 1)
        giveUp("a spread among other arguments");
      const list = translation.expression(node.expression, {
        type: core("ResizeArray", rest?.type ?? unknown),
      });
      return item(applied("Seq.toArray", [list]));
    }
    if (parameter?.optional && isUndefined(node)) {
      needsName = true;
      return [];
    }
    const code = translation.expression(node, expectedFor(parameter));
    needsName ||= !!parameter && passesOn(translation, code, parameter);
    if (needsName && parameter) return assigned(translation, parameter.name, code, parameter);
    const isLast = endsCall && at === args.length - 1;
    return isLast && code.text.startsWith("fun ") ? code.text : item(code);
  });
}
