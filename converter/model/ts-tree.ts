import type { Origin } from "./binding.js";
import type { LossKind } from "./losses.js";

/** The TypeScript tree: what a package declares, with everything computed already resolved. */
export interface TsPackage {
  declarations: TsDeclaration[];
  /** Each exported value, with the declaration that binds it. */
  values: TsValue[];
  warnings: string[];
}

export interface TsValue {
  source: TsSource;
  /** The ID of a declaration, and the member of it that is the value unless it is the whole. */
  boundBy: string;
  member?: string;
}

export type TsType = TsTypeShape & { loss?: LossKind };

type TsTypeShape =
  | { kind: "keyword"; name: TsKeyword }
  | { kind: "literal"; value: TsLiteral }
  | { kind: "parameter"; name: string }
  | { kind: "reference"; id: string; args: TsType[] }
  | { kind: "builtin"; name: TsBuiltin; args: TsType[] }
  | { kind: "array"; element: TsType }
  | { kind: "tuple"; elements: TsType[] }
  | { kind: "dictionary"; value: TsType }
  | { kind: "function"; signature: TsSignature }
  | TsUnion;

export type TsLiteral = string | number | boolean;

/** `any` with a loss is a type that could not be read; without one it is `any` in the source. */
export type TsKeyword =
  "any" | "string" | "number" | "boolean" | "bigint" | "symbol" | "undefined" | "null" | "never";

/** The types of the ES library that Fable already has a type for. */
export type TsBuiltin =
  | "Promise"
  | "Date"
  | "RegExp"
  | "Error"
  | "Function"
  | "Constructor"
  | "JsxElement"
  | "Map"
  | "Set"
  | "WeakMap"
  | "WeakSet"
  | "Iterable"
  | "AsyncIterable"
  | "ArrayBuffer"
  | "ArrayBufferView"
  | "DataView"
  | `${"Int" | "Uint"}${8 | 16 | 32}Array`
  | `${"Uint8Clamped" | "Float32" | "Float64" | "BigInt64"}Array`;

export interface TsUnion {
  kind: "union";
  members: TsType[];
  /** Where it stands, in case F# needs a name for it. */
  site: TsSite;
  /** Made by the checker or from a type's branches, and not written at its site. */
  isComputed?: boolean;
  /** The property that tells the members apart, with nested unions flattened. */
  tag?: { property: string; cases: { value: TsLiteral; type: TsType }[] };
}

/** The position of an anonymous type: its owner, then member, parameter and so on. */
export interface TsSite {
  /** Tells apart owners that have one name. */
  owner: string;
  module: string[];
  words: string[];
  /** Words that set this site apart from others with the same words. */
  qualifiers: string[];
  origin: Origin;
  /** The F# name that an override gives the type here. */
  renamed?: string;
}

/** What a declaration would like to be called. */
export interface TsName {
  module: string[];
  /** In order of preference. */
  candidates: [string, ...string[]];
  /** Who wins a name that several want. */
  rank: "exported" | "declared" | "hoisted";
  /** Words that may tell it from a rival when every candidate is contested. */
  traits: string[];
  /** A declaration of another arity whose name this one shares. */
  sameAs?: string;
}

export interface TsSource {
  origin: Origin;
  text: string;
  doc?: TsDoc;
}

export interface TsDoc {
  summary: string;
  parameters: [name: string, text: string][];
  returns?: string;
  deprecated?: string;
}

/** Ends the ID of a generic type's bare name, which stands for its default arguments. */
export const defaultsSuffix = "#defaults";

export type TsDeclaration = TsObject | TsAlias | TsEnum;

interface TsDeclarationBase {
  /** The same in every conversion that sees the same files. */
  id: string;
  name: TsName;
  typeParameters: string[];
  source: TsSource;
  /** Part of the binding even if nothing refers to it. */
  exported: boolean;
}

export interface TsObject extends TsDeclarationBase {
  kind: "object";
  /** `statics` is a module or namespace; `extension` adds members to its one base. */
  form: "interface" | "class" | "abstract class" | "statics" | "extension" | "stand-in";
  /** Only those that can be inherited. The members of the others are among `members`. */
  bases: TsType[];
  /** Supertypes that cannot be inherited. */
  conformsTo: TsType[];
  members: TsMember[];
  /** For a type that callers build: its members, inherited ones too. */
  fields?: TsField[];
  /** For one that requires no member and takes any key: the type of the values under other keys. */
  otherValues?: TsType;
  /** Whether subclasses are meant to replace its methods. */
  overridable?: boolean;
  /** Whether it is a type of JSX elements, for which Fable has one type. */
  isElement?: boolean;
  /** The constructor at run time, if callers can reach it. */
  access?: TsAccess;
  losses: LossKind[];
}

export interface TsAlias extends TsDeclarationBase {
  kind: "alias";
  type: TsType;
  /** Only another name for a declaration, which is measured there. */
  synonym: boolean;
}

export interface TsEnum extends TsDeclarationBase {
  kind: "enum";
  /** A value is undefined when only the enum's object at run time knows it. */
  cases: { name: string; renamed?: string; value: string | number | undefined; source: TsSource }[];
  access?: TsAccess;
}

/** How JavaScript reaches a value: an import, or a global when `from` is absent. */
export interface TsAccess {
  from?: string;
  /** For an import, the first name is the export: a name, `default` or `*`. */
  path: string[];
  /** Node and bundlers disagree on whether the default export is one `.default` further in. */
  unwrapDefault?: boolean;
  missing?: boolean;
}

export type TsMember = TsMemberShape & {
  source: TsSource;
  /** Present on a static member or a module's value. For a symbol key it reaches the owner. */
  access?: TsAccess;
  /** Repeated from a base, where it is measured. */
  inherited?: boolean;
};

type TsMemberShape =
  | { kind: "property"; key: TsKey; type: TsType; optional: boolean; readonly: boolean }
  /** One that `overrides` has only the signatures that its bases lack. */
  | { kind: "method"; key: TsKey; signatures: TsSignature[]; overrides: boolean }
  /** `construct` is `new` applied to a value of the type, `constructor` is how a class is made. */
  | { kind: "call" | "construct" | "constructor"; signatures: TsSignature[] }
  | { kind: "index"; keyType: TsType; type: TsType; readonly: boolean }
  | { kind: "iterator"; async: boolean; element: TsType };

export interface TsKey {
  name: string;
  /** `Symbol.<name>`, or a symbol that the package makes. */
  symbol?: "well-known" | "unique";
  /** Follows the name in F#, where one JavaScript name has two members. */
  suffix?: string;
  /** The F# name that an override gives the member. `name` stays JavaScript's. */
  renamed?: string;
}

export interface TsField {
  name: string;
  type: TsType;
  optional: boolean;
}

export interface TsSignature {
  typeParameters: TsTypeParameter[];
  parameters: TsParameter[];
  result: TsType;
  /** Whether it states a `this`, which is no parameter. */
  hasReceiver: boolean;
  source?: TsSource;
  /**
   * `keyed`: made for one key of an event map. `explicit`: for calls with type arguments.
   * `single`: with one callback for a rest parameter of them.
   * `element`: JSX, with a parameter for each prop. `spread`: JSX, with one for all of them.
   */
  variant?: "keyed" | "explicit" | "single" | "element" | "spread";
  losses: LossKind[];
}

export interface TsTypeParameter {
  name: string;
  /** Only a constraint that every argument meets by inheritance. */
  constraint?: TsType;
}

export interface TsParameter {
  name: string;
  /** For a rest parameter, the type of one argument. */
  type: TsType;
  optional: boolean;
  rest: boolean;
  /** For the `children` of a component: whether they may be text, or several elements. */
  holdsNodes?: boolean;
}
