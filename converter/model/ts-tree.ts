import type { Origin } from "./origin.js";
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
  /** The ID of the declaration that binds the value. */
  boundBy: string;
  /** The member that is the value. Absent when the whole declaration is, as a class is. */
  member?: string;
}

export type TsType = TsTypeForm & {
  loss?: LossKind;
  /** A type argument that stands for any other: `Spec` for `T extends Spec`, and `never` for `E = never`. */
  isBound?: boolean;
};

export type TsTypeForm =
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
  /** Where it is written, in case F# needs a name for it. */
  position: TsPosition;
  /** Not written in the source: the checker made it, or it joins a conditional type's branches. */
  isComputed?: boolean;
  /** It is the whole type of a method's parameter. */
  isParameter?: boolean;
  /** The property that tells the members apart, with nested unions flattened. */
  tag?: { property: string; cases: { value: TsLiteral; type: TsType }[] };
  /** An object type with the members that all its cases have. F# never declares that type. */
  shared?: TsType;
}

/** Where an anonymous type is written, which gives it its name in F#. */
export interface TsPosition {
  /** The ID of the declaration around it. Two owners may have the same name. */
  owner: string;
  module: string[];
  /** The owner, then the member, the parameter and so on: `["Options", "level"]`. */
  words: string[];
  /** Added to the name only if another position has the same words. */
  qualifiers: string[];
  origin: Origin;
  /** The F# name that an override gives the type here. */
  renamed?: string;
}

/** The names that a declaration could have. Lowering picks one that is free. */
export interface TsName {
  module: string[];
  /** In order of preference. */
  candidates: [string, ...string[]];
  /** The earlier rank wins a clash. `hoisted` is an anonymous type that was given a name. */
  rank: "exported" | "declared" | "hoisted";
  /** Words to add to the name when every candidate clashes, such as the type's members. */
  traits: string[];
  /** The ID of a declaration with the same name and another number of type parameters. */
  sameAs?: string;
}

export interface TsSource {
  origin: Origin;
  text: string;
  doc?: TsDoc;
  /** It has the tag `@internal`, so its authors promise nothing about it. */
  isInternal?: boolean;
}

export interface TsDoc {
  summary: string;
  parameters: [name: string, text: string][];
  returns?: string;
  deprecated?: string;
}

/** For `Box<T = string>`, plain `Box` is an alias of `Box<string>`. Its ID ends in this. */
export const defaultsSuffix = "#defaults";

/** `Pair<A>` is an alias of `Pair<A, B = string>`. Its ID has this, and then its number of type parameters. */
export const aritySuffix = "#arity";

/** Ends the ID of the declaration that has the static members of a class or a namespace. */
export const staticsSuffix = "#statics";

export type TsDeclaration = TsObject | TsAlias | TsEnum;

export interface TsDeclarationBase {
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
  /**
   * `statics`: the values of a module, a namespace or a class's static side.
   * `extension`: members added to another package's type, which is its one base.
   * `stand-in`: an empty type in place of one whose members were not read.
   */
  form: "interface" | "class" | "abstract class" | "statics" | "extension" | "stand-in";
  /** The supertypes that F# can inherit. The members of the others are copied into `members`. */
  bases: TsType[];
  /** Supertypes that F# cannot inherit, and gets an implicit conversion to. */
  conformsTo: TsType[];
  /** A class of the platform whose values fit it. */
  platformClass?: TsType;
  /** For `Pick<User, "id">` and the like: `User`, whose values fit it. */
  whole?: TsType;
  members: TsMember[];
  /** For a type that callers build, such as options: the arguments of its factory, `Create`. */
  fields?: TsField[];
  /** For `{ a?: string; [key: string]: T }`, which requires nothing and takes any key: `T`. */
  otherValues?: TsType;
  /** The primitives that are values of it, as a string is of `{ toString(): string }`. */
  primitives?: TsKeyword[];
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
  /** A second name, as from `export { A as B }`. Coverage counts only the original. */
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
  /** Bundlers load an ES module in its place, so they differ from Node whatever the app's settings. */
  isDual?: boolean;
  /** The typings declare it, but the JavaScript does not export it. */
  missing?: boolean;
}

export type TsMember = TsMemberForm & {
  source: TsSource;
  /** For a static member or a module's value. With a symbol key, it is the owner's access. */
  access?: TsAccess;
  /** Repeated from a base. Coverage counts only the base's. */
  inherited?: boolean;
};

export type TsMemberForm =
  | { kind: "property"; key: TsKey; type: TsType; optional: boolean; readonly: boolean }
  /** `overrides`: a base has the method too, so only the signatures that it lacks are here. */
  | { kind: "method"; key: TsKey; signatures: TsSignature[]; overrides: boolean }
  /** `construct` is `new` applied to a value of the type, `constructor` is how a class is made. */
  | { kind: "call" | "construct" | "constructor"; signatures: TsSignature[] }
  | { kind: "index"; keyType: TsType; type: TsType; readonly: boolean }
  | { kind: "iterator"; async: boolean; element: TsType };

export interface TsKey {
  name: string;
  /** `Symbol.<name>`, or a symbol that the package makes. */
  symbol?: "well-known" | "unique";
  /**
   * Added to the F# name when one JavaScript name becomes two members: `Button`, `ButtonComponent`.
   */
  suffix?: string;
  /** The F# name that an override gives the member. `name` stays JavaScript's. */
  renamed?: string;
}

export interface TsField {
  name: string;
  type: TsType;
  optional: boolean;
  /** It is one of the hundreds that many types repeat, such as the attributes of an element. */
  isBorrowed?: boolean;
}

export interface TsSignature {
  typeParameters: TsTypeParameter[];
  parameters: TsParameter[];
  result: TsType;
  /** Whether it declares the type of `this`, which is not among the parameters. */
  hasReceiver: boolean;
  source?: TsSource;
  /**
   * `keyed`: made for one key of an event map. `explicit`: for calls with type arguments.
   * `single`: takes one callback in place of `...callbacks`.
   * `partial`: takes a part of what a type parameter has as its default.
   * `element`: JSX, with a parameter for each prop. `spread`: JSX, with one for all of them.
   */
  variant?: "keyed" | "explicit" | "single" | "partial" | "element" | "spread";
  losses: LossKind[];
}

export interface TsTypeParameter {
  name: string;
  /** Only a constraint that F# can keep, which is a class. */
  constraint?: TsType;
  /** What TypeScript takes when a call says nothing of it: its default, or else its constraint. */
  settlesTo?: TsType;
}

export interface TsParameter {
  name: string;
  /** For a rest parameter, the type of one argument. */
  type: TsType;
  optional: boolean;
  rest: boolean;
  /** For the `children` of a component: whether they may be text, or several elements. */
  holdsNodes?: boolean;
  /** It is a `TemplateStringsArray`, so the function is a template's tag. */
  isTemplate?: boolean;
  /** For a prop: as for a field. */
  isBorrowed?: boolean;
}
