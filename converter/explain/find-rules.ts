// Each rule of lowering leaves a form of its own in the F# tree, so the tree tells which fired.
import type { FsAttribute, FsDeclaration, FsMember, FsType, CoreName } from "../model/fs-tree.js";
import { visitType } from "../model/fs-types.js";
import { isExternal } from "../model/external-id.js";
import type { Listed } from "../print/list-mappings.js";
import { type Naming, printType } from "../print/print-type.js";
import type { Firing, RuleName } from "../model/rules.js";

export interface Position {
  /** A parameter's name, or `result`. Absent for the type of a property or an alias. */
  name?: string;
  type: FsType;
}

/** Those that the TypeScript declares. */
export function positionsIn({ member, declaration, case: unionCase }: Listed): Position[] {
  if (unionCase) return unionCase.payload ? [{ type: unionCase.payload }] : [];
  if (!member) return declaration?.positions.map((type) => ({ type })) ?? [];
  if (member.role !== "declared" && member.role !== "keyed") return [];
  if (member.kind === "property" || member.kind === "indexer") return [{ type: member.result }];
  return [
    ...member.parameters.map(({ name, documentedAs = name, type }) => ({
      name: documentedAs,
      type,
    })),
    ...(member.kind === "method" ? [{ name: "result", type: member.result }] : []),
  ];
}

export function findRules(
  listed: Listed,
  naming: Naming,
  isEmbedded: (declaration: FsDeclaration) => boolean,
): Firing[] {
  const { declaration, member, case: unionCase } = listed;
  if (!declaration) return [{ rule: "excluded" }];
  const own = member
    ? ofMember(member, declaration)
    : unionCase
      ? [kindOf(declaration)]
      : ofDeclaration(declaration);
  const firings: Firing[] = own.map((rule) => ({ rule }));
  for (const { name, type: root } of positionsIn(listed)) {
    visitType(root, (type) => {
      const target =
        type.kind === "named"
          ? naming.binding.declarations.find(({ id }) => id === type.id)
          : undefined;
      const rules = target ? ofMention(target, isEmbedded(target)) : ofType(type);
      const detail = type.kind === "named" ? printType(naming, { ...type, args: [] }) : name;
      firings.push(...rules.map((rule) => ({ rule, detail })));
    });
  }
  const parameters = member?.role === "declared" ? member.parameters : [];
  return [
    ...firings,
    ...parameters.flatMap(({ name, optional, rest }): Firing[] =>
      optional
        ? [{ rule: "optional", detail: name }]
        : rest && name !== "fallback"
          ? [{ rule: "rest", detail: name }]
          : [],
    ),
  ];
}

const when = (tests: Partial<Record<RuleName, unknown>>): RuleName[] =>
  (Object.keys(tests) as RuleName[]).filter((rule) => tests[rule]);

const has = (attributes: FsAttribute[], ...names: FsAttribute["name"][]): boolean =>
  attributes.some(({ name }) => names.includes(name));

function kindOf({ kind, attributes, members }: FsDeclaration): RuleName {
  if (has(attributes, "StringEnum")) return "string-enum";
  if (has(attributes, "TypeScriptTaggedUnion")) return "tagged-union";
  if (kind === "union") return "erased-union";
  if (kind === "delegate") return "recursive-callback";
  if (kind === "statics") return "value";
  return members.some(({ role, form }) => role === "helper" && form === "abstract")
    ? "opaque-union"
    : kind;
}

function ofDeclaration(declaration: FsDeclaration): RuleName[] {
  const { kind, wantedName, bases, members, attributes } = declaration;
  return [
    kindOf(declaration),
    ...when({
      hoisted: wantedName.rank === "hoisted",
      "default-arguments": kind === "abbreviation" && wantedName.sameAs,
      inherits: kind !== "extension" && bases.length > 0,
      import: has(attributes, "Import"),
      factory: members.some(isFactory),
      conversion: members.some(({ name }) => name === "op_Implicit"),
    }),
  ];
}

function ofMention(target: FsDeclaration, embedded: boolean): RuleName[] {
  const kind = kindOf(target);
  const isPlain = kind === "interface" || kind === "class";
  return [
    ...(isPlain ? [] : [kind]),
    ...when({ hoisted: target.wantedName.rank === "hoisted", embedded }),
  ];
}

const isFactory = ({ role, name }: FsMember): boolean =>
  role === "helper" && /^(Create|With)_*$/.test(name);

function ofMember(member: FsMember, owner: FsDeclaration): RuleName[] {
  const { role, from, attributes, typeParameters, parameters, name } = member;
  const key = from && "key" in from ? from.key : undefined;
  const isDeclared = role === "declared";
  const variables = typeParameters.map((each) => each.name);
  const isJsx = member.result.isRendered;
  return when({
    value: owner.kind === "statics",
    extension: owner.kind === "extension",
    import: has(attributes, "Import"),
    global: has(attributes, "Global"),
    "default-export": from?.access?.unwrapDefault,
    template: isDeclared && has(attributes, "Emit", "EmitMethod") && !from?.access?.unwrapDefault,
    renamed: key?.renamed,
    spelled: isDeclared && key && !key.renamed && !name.startsWith(key.name),
    copied: from?.inherited,
    "read-only": isDeclared && member.kind === "property" && !member.settable,
    invoke: from?.kind === "call" || from?.kind === "construct",
    indexer: member.kind === "indexer",
    virtual: member.form === "virtual",
    "parameter-kept": isDeclared && variables.some((each) => !/^(Fallback|Any\d+)$/.test(each)),
    "keyed-overloads":
      role === "keyed" || (isDeclared && key && !key.renamed && name.startsWith(`${key.name}_`)),
    "more-overloads": role === "variant" && !isJsx,
    "named-options": role === "named" && !isJsx,
    "explicit-types": role === "explicit",
    ranked:
      variables.includes("Fallback") ||
      parameters.some(({ name, rest }) => rest && name === "fallback"),
    "open-result": variables.some((each) => /^Any\d+$/.test(each)),
    component: isJsx,
    factory: isFactory(member),
    conversion: name === "op_Implicit",
    "opaque-union": role === "helper" && member.form === "abstract",
  });
}

const coreRules: Partial<Record<CoreName, RuleName>> = {
  float: "number",
  unit: "void",
  option: "option",
  OrNull: "or-null",
  ResizeArray: "array",
  IList: "array-like",
  tuple: "tuple",
  Dict: "dictionary",
  Func: "callback",
  Action: "callback",
  Variadic: "variadic",
  U: "erased-union",
  OneOf: "opaque-union",
  DateTime: "builtin",
  Regex: "builtin",
  exn: "builtin",
  seq: "builtin",
};

/** For all but the binding's own declarations. */
function ofType(type: FsType): RuleName[] {
  if (type.kind === "variable") return [];
  if (type.kind === "named") return [isExternal(type.id) ? "mapped" : "linked"];
  if (type.name === "obj") return type.loss ? [] : ["any"];
  const rule = type.name.startsWith("JS.") ? "builtin" : coreRules[type.name];
  return rule ? [rule] : [];
}
