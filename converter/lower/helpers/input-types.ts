// An input type converts from every type in which an F# caller may hold an argument's value.
//
//   U2<float, string>   ->   NumberOrStringInput, which converts from `int` too
//   ResizeArray<Tag>    ->   IList<Tag>, which takes `Tag[]` too
import { cached, sortBy, uniqueBy } from "../../../common/collections.js";
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsDeclaration, FsParameter, FsType } from "../../model/fs-tree.js";
import {
  argumentsOf,
  core,
  isCore,
  selfType,
  standardVariables,
  substitute,
  variable,
  variablesOf,
  visitType,
} from "../../model/fs-types.js";
import { hoistedName } from "../../model/names/hoisted-name.js";
import { limits } from "../../model/limits.js";
import type { TsPosition } from "../../model/ts-tree.js";
import type { TypeInfo, TypeTable } from "../../model/type-info.js";
import { digestOfIds, fitName } from "../../model/names/words.js";
import { makeDeclaration, type Heading } from "../nodes.js";
import { declarationsById, type PassOptions } from "../pass.js";
import { payloadName } from "../translate/unions/payload-names.js";
import {
  casesOf,
  erasedKey,
  expand,
  expandsTo,
  mayBeNumber,
  selfAndAncestors,
  withInfos,
} from "../type-queries.js";
import { dictionariesFor, membersOf } from "./containers.js";
import { conversion } from "./conversion.js";
import { copiesOf } from "./convert-embedded-copies.js";

interface Inputs {
  binding: FsBinding;
  /** Keeps the IDs of its input types apart from those of other bindings. */
  bindingId: string;
  /** By the `erasedKey` of a type: those of this binding that inherit it or convert to it. */
  subtypes: Map<string, FsType[]>;
  declarations: Map<string, FsDeclaration>;
  added: FsDeclaration[];
  /** Of the added types, by ID. */
  infos: Map<string, TypeInfo>;
  /** What `sourcesOf` gave, by the `erasedKey` of the type. */
  sources: Map<string, Sources>;
}

interface Sources {
  /** The members of the union, which convert to it already. */
  members: FsType[];
  others: FsType[];
  /** The others that have no type variable, since a conversion infers no type argument. */
  gains: FsType[];
}

/** Gives a parameter its input type, or leaves it as it is if that would take nothing more. */
export type AsInput = (parameter: FsParameter) => FsParameter;

/** What `change` gives, with the declarations of the input types that it asked for. */
export function withInputTypes(
  binding: FsBinding,
  { id: bindingId = "" }: PassOptions,
  change: (asInput: AsInput, types: TypeTable) => FsBinding,
): FsBinding {
  const inputs: Inputs = {
    binding,
    bindingId,
    subtypes: indexSubtypes(binding),
    declarations: declarationsById(binding),
    added: [],
    infos: new Map(),
    sources: new Map(),
  };
  const types = withInfos(binding.types, inputs.infos);
  const changed = change((parameter) => asInput(inputs, parameter), types);
  return {
    ...changed,
    declarations: [...changed.declarations, ...inputs.added],
    types,
  };
}

function indexSubtypes({ declarations, types }: FsBinding): Map<string, FsType[]> {
  const index = new Map<string, FsType[]>();
  for (const declaration of sortBy(declarations, ({ id }) => id)) {
    const { kind, exported, typeParameters, supertypes = [], from } = declaration;
    const isNameable = exported || !from;
    if (!isNameable || typeParameters.length > 0 || !["class", "interface"].includes(kind))
      continue;
    const self = selfType(declaration);
    for (const other of [...selfAndAncestors(types, self).slice(1), ...supertypes])
      cached(index, erasedKey(types, other), (): FsType[] => []).push(self);
  }
  return index;
}

function asInput(inputs: Inputs, field: FsParameter): FsParameter {
  const { types } = inputs.binding;
  const declaredType = field.type;
  const plain = expand(types, declaredType);
  const [element] = isCore(plain, "ResizeArray") ? argumentsOf(plain) : [];
  if (element && !casesOf(types, element))
    return mayBeNumber(types, element)
      ? field
      : { ...field, type: core("IList", element), declaredType };
  if (plain.kind === "named" && dictionariesFor(types, plain).length > 0)
    return { ...field, convertsContainers: true };
  if (hasGenericCases(types, plain)) return field;
  const sources = cached(inputs.sources, erasedKey(types, plain), () => sourcesOf(inputs, plain));
  const { gains } = sources;
  if (gains.length === 0) return field;
  return {
    ...field,
    type: declareInput(inputs, declaredType, sources),
    declaredType,
    convertsContainers: gains.some((each) => isCore(each, "array", "Dict")),
  };
}

/** `Level<_>.High` leaves its type argument to be inferred, which a conversion would prevent. */
function hasGenericCases(types: TypeTable, type: FsType): boolean {
  if (type.kind !== "named" || type.args.length === 0) return false;
  const { kind, literals = [], cases = [] } = types.infoOf(type.id);
  return kind === "union" || (literals.length > 0 && !cases.some((each) => isCore(each, "string")));
}

function sourcesOf({ binding: { types, linked }, subtypes }: Inputs, type: FsType): Sources {
  const keyOf = (each: FsType): string => erasedKey(types, each);
  const subtypesOf = (base: FsType): FsType[] => {
    const found = subtypes.get(keyOf(base)) ?? [];
    return found.length <= limits.ofOneKind ? found : [];
  };
  // F# gives an array literal the type of its first element, which may be narrower than is wanted.
  const elementsOf = (element: FsType): FsType[] =>
    membersOf(types, element).flatMap((each) => [
      each,
      ...(expandsTo(types, each, "obj") ? [core("string")] : []),
      ...subtypesOf(each),
    ]);
  const members = membersOf(types, type);
  // A type argument can make a member optional, and `Some` would be a second conversion.
  const present = members
    .filter((member) => member !== type && expandsTo(types, member, "option", "OrNull"))
    .flatMap((member) => membersOf(types, member));
  const others = [...members, ...present].flatMap((member): FsType[] => {
    const plain = expand(types, member);
    const [argument = core("obj")] = argumentsOf(plain);
    if (isCore(plain, "Dict")) return dictionariesFor(types, plain);
    if (isCore(plain, "ResizeArray", "IList", "seq"))
      return elementsOf(argument).flatMap((each) => arraysOf(types, each));
    // F# itself widens an integer and takes a subtype, unless it has to convert too.
    if (member === type) return [];
    if (isCore(plain, "float")) return [core("int")];
    // A setting is often passed on from the environment, where it may be absent.
    if (isCore(plain, "string")) return [core("option", plain)];
    return [...dictionariesFor(types, plain), ...subtypesOf(plain)];
  });
  const known = new Set(members.map(keyOf));
  const copies = members.flatMap((each) => copiesOf({ types, linked }, each));
  const further = uniqueBy([...present, ...others], keyOf).filter(
    (each) => !known.has(keyOf(each)),
  );
  return {
    members: [...members.slice(1), ...copies],
    others: further,
    gains: further.filter((each) => variablesOf([each]).length === 0),
  };
}

function arraysOf(types: TypeTable, element: FsType): FsType[] {
  return [
    core("ResizeArray", element),
    core("array", element),
    ...(expandsTo(types, element, "float") ? [core("array", core("int"))] : []),
  ];
}

/** An input type is named after the type that it stands for, or else after that type's members. */
function positionOf(inputs: Inputs, type: FsType): TsPosition {
  const { declarations, binding, bindingId } = inputs;
  const id = type.kind === "named" ? type.id : "";
  const declared = declarations.get(id);
  if (declared?.equals) return positionOf(inputs, declared.equals);
  if (declared) {
    const { module, candidates, traits } = declared.wantedName;
    const { origin } = declared.source;
    return { owner: id, module, words: [candidates[0]], qualifiers: traits, origin };
  }
  const linked = binding.linked.get(id);
  const name = linked?.name ?? describe(inputs, type);
  const origin = { path: name, file: "", line: 0 };
  const qualifiers = linked?.module ?? [];
  return { owner: linked ? id : bindingId, module: [], words: [name], qualifiers, origin };
}

/** `U2<string, ResizeArray<Tag>>` is `StringOrTagArray`. */
function describe(inputs: Inputs, type: FsType): string {
  const parts = argumentsOf(type).map((each) => describe(inputs, each));
  if (isCore(type, "U", "OneOf")) return fitName("", [...new Set(parts)], "Or");
  const [name = ""] = traitsOf(inputs, [type]);
  return type.kind === "core" && name !== "Function" ? fitName("", [...parts, name], "") : name;
}

function declareInput(inputs: Inputs, type: FsType, sources: Sources): FsType {
  const { types, linked } = inputs.binding;
  const given = variablesOf([type]);
  const variables = standardVariables(given);
  const standard = (each: FsType): FsType => substitute(each, given, variables.map(variable));
  const position = positionOf(inputs, standard(type));
  const id = `${position.owner}/|${digestOfIds(erasedKey(types, standard(type)))}#input`;
  const result: FsType = { kind: "named", id, args: given.map(variable) };
  if (inputs.infos.has(id) || inputs.declarations.has(id) || linked.has(id)) return result;

  const self = standard(result);
  const { members, others } = sources;
  const all = [type, core("option", type), ...members, ...others];
  const conversions = uniqueBy(all, (each) => erasedKey(types, each)).map((each) => {
    const isTyped =
      isCore(each, "array") && argumentsOf(each).some((one) => mayBeNumber(types, one));
    return conversion(standard(each), self, isTyped ? "Array.from($0)" : "$0");
  });
  // Fable's operator `!^` looks for these, as it does on `U2`.
  const casts = (expandsTo(types, type, "U") ? (casesOf(types, type) ?? []) : []).map((each) => ({
    ...conversion(standard(each), self),
    name: "op_ErasedCast",
  }));
  const { origin } = position;
  const heading: Heading = {
    id,
    wantedName: hoistedName(
      { ...position, words: [...position.words, "input"] },
      traitsOf(inputs, members),
    ),
    typeParameters: variables,
    source: {
      origin: { ...origin, path: `${origin.path}.input` },
      text: `input of ${origin.path}`,
    },
    exported: false,
  };
  const declaration = makeDeclaration(heading, {
    kind: "interface",
    attributes: [{ name: "AllowNullLiteral" }, { name: "Interface" }],
    members: [...conversions, ...casts],
    rules: [{ rule: "input-type" }],
  });
  const inputMembers = members.map(standard);
  inputs.added.push(declaration);
  inputs.infos.set(id, { kind: "interface", variables, admitsNull: true, inputMembers });
  return result;
}

/** The names of the types and of their type arguments, outermost first. */
function traitsOf({ declarations, binding }: Inputs, members: FsType[]): string[] {
  const traits: string[] = [];
  const names = { sources: new Map(), declarations, linked: binding.linked };
  for (const member of members) visitType(member, (each) => traits.push(payloadName(names, each)));
  return traits;
}
