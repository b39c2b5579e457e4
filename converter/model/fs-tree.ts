// The F# tree. A type refers to a declaration by its ID, because declarations get their names last.
import type { LossKind } from "./losses.js";
import type { RuleName, RuleNote } from "./rules.js";
import type {
  TsAccess,
  TsBuiltin,
  TsLiteral,
  TsMember,
  TsName,
  TsObject,
  TsSource,
  TsType,
} from "./ts-tree.js";

export type FsType = FsTypeForm & {
  /** The rule that chose this type. */
  rule?: RuleName;
  loss?: LossKind;
  /** A delegate that JavaScript calls with a `this`, so the binding needs `Receiver`. */
  hasReceiver?: boolean;
  /** The result of a component, so the binding needs `Children`. */
  isRendered?: boolean;
  /** A type argument that stands for any other. */
  isBound?: boolean;
  /** For a type that Bindery adds in place of another: that other, which the measures count. */
  standsFor?: FsType;
};

/** `core` is a type that no binding declares: F#'s, Fable.Core's, or a support type. */
export type FsTypeForm =
  | { kind: "core"; name: CoreName; args: FsType[] }
  | { kind: "named"; id: string; args: FsType[] }
  | { kind: "variable"; name: string };

/** The few types that every binding may need and that neither F# nor Fable.Core has. */
export type SupportName =
  | "OneOf"
  | "MaybePromise"
  | "Never"
  | "OrNull"
  | "Dict"
  | "Variadic"
  | "Constructor"
  | "Symbol"
  | "Receiver"
  | "OwnFactories"
  | "Children";

export type CoreName =
  | ("obj" | "string" | "float" | "int" | "bool" | "bigint" | "unit" | "exn" | "seq")
  | ("option" | "array" | "tuple" | "ResizeArray" | "Func" | "Action" | "Delegate")
  | ("list" | "IList" | "function")
  | ("DateTime" | "Regex" | "U" | "JSX.Element" | "Type" | "FormattableString")
  | `JS.${Exclude<TsBuiltin, "Date" | "RegExp" | "Error" | "Function" | "Constructor" | "Iterable" | "JsxElement">}`
  | SupportName;

export type FsAttribute =
  | { name: "Import"; selector: string; from: string }
  | {
      name: "Global" | "Emit" | "EmitMethod" | "CompiledName" | "TypeScriptTaggedUnion";
      text: string;
    }
  | { name: "CompiledValue"; value: number | boolean }
  | { name: "ParamObject"; from: number }
  | { name: "StringEnum" | "ErasedUnion" }
  | { name: FlagAttribute };

export type FlagAttribute =
  | ("AllowNullLiteral" | "Interface" | "AbstractClass" | "Erase" | "NoComparison" | "NoEquality")
  | ("RequireQualifiedAccess" | "EmitIndexer" | "EmitConstructor" | "JSX.Component")
  | "EditorBrowsable";

/** Within the binding's namespace. */
export interface QualifiedName {
  module: string[];
  name: string;
}

export interface FsDeclaration {
  id: string;
  /**
   * `statics` has only static members, as `Exports` does. `extension` adds its members to its one
   * base. `delegate` has one member, its signature.
   */
  kind:
    | "interface"
    | "class"
    | "statics"
    | "extension"
    | "abbreviation"
    | "union"
    | "enum"
    | "delegate";
  wantedName: TsName;
  typeParameters: string[];
  attributes: FsAttribute[];
  /** For an abbreviation, what it stands for. */
  target?: FsType;
  bases: FsType[];
  /** For a class, the types of the arguments to its base's constructor. */
  baseArguments?: FsType[];
  /** For a class, the element type by which it is a `seq`. */
  yields?: FsType;
  /** For a class, the `JS.Promise` that it implements. */
  promise?: FsType;
  cases: FsCase[];
  members: FsMember[];
  source: TsSource;
  exported: boolean;
  /** The object type, class or module that it was translated from. */
  from?: TsObject;
  /** For a type that callers build: the members that they give, as named arguments. */
  fields?: FsParameter[];

  /** The TypeScript supertypes that it cannot inherit. */
  supertypes?: FsType[];
  /** The type that it is a part of, whose values convert to it. */
  whole?: FsType;
  /** For a union or an enum: the types whose values are values of it too. */
  subtypes?: FsType[];
  /** For a module whose default export is a function: it and its namesake as values. */
  functionValues?: { name: string; type: FsType; access: TsAccess }[];
  /** For a union: the object type with the members that all its cases have. */
  shared?: TsType;
  /** For a union that many places share: its type parameters as `shared` names them. */
  writtenVariables?: string[];
  /** For a union: an equal one, of which it is written as an abbreviation. */
  equals?: FsType;
  /** Set if callers only receive its values, or only pass them. */
  oneWay?: "received" | "passed";
  /** It only steers inference, so no caller has a value of it, and no dependent mentions it. */
  isScaffolding?: boolean;
  /** Another declaration has the same name and meaning, so this one is not written. */
  isRedundant?: boolean;
  /** The members of `from` that have no F# member, but that callers can still use. */
  covered: TsMember[];
  /** The types that the declaration's own TypeScript type became, for the measures. */
  positions: FsType[];
  losses: LossKind[];
  /** The first is the rule that chose its form. */
  rules: RuleNote[];
}

export interface FsCase {
  name: string;
  attributes: FsAttribute[];
  value?: TsLiteral;
  payload?: FsType;
  source?: TsSource;
}

export interface FsMember {
  kind: "property" | "method" | "constructor" | "indexer";
  name: string;
  /** `virtual` is abstract with a default, so that a subclass can override it. */
  form: "abstract" | "virtual" | "concrete" | "static";
  attributes: FsAttribute[];
  typeParameters: FsTypeParameter[];
  parameters: FsParameter[];
  result: FsType;
  settable?: boolean;
  /** For a constant of a union that has no cases: its value. */
  literal?: TsLiteral;
  role: MemberRole;
  /** The member that it was translated from. All overloads of that member share it. */
  from?: TsMember;
  /** What a use of it does in JavaScript. The pass `addInterop` writes that as attributes. */
  js?: JsOperation;
  /** The index of the first parameter that is an object's field or a component's prop. */
  firstField?: number;
  /** For a named form that is one of several, each requiring another field: all those fields. */
  splitFrom?: FsParameter[];
  /** For an overload that exists to take one field in another type: that field's name. */
  variedField?: string;
  /** A variant that takes a part of a type parameter's default, so it has options of its own. */
  isPartial?: boolean;
  /** It repeats another overload, only more or less generic. */
  isRepeat?: boolean;
  /** Some field takes a lambda only in a further overload, which `openInputs` adds. */
  lacksLambdas?: boolean;
  /** A call without options, whose result has a property that is named as one of those options. */
  hasNamesakeSetter?: boolean;
  /** A named form of a copied method, whose calls the base's form takes as well. */
  isLeftToBase?: boolean;
  /** How many signatures had its name before overloads were generated. */
  signatureCount?: number;
  /** Its documentation is that of another member. */
  repeatsDoc?: boolean;
  source?: TsSource;
  losses: LossKind[];
  rules: RuleNote[];
}

/**
 * - `declared`: the plain form of a TypeScript member.
 * - `keyed`: for one key of an event map, as `on_close`.
 * - `explicit`: for calls that give type arguments.
 * - `named`: with an object's fields as named arguments.
 * - `variant`: any other overload that Bindery adds.
 * - `helper`: a factory, conversion or cast, which TypeScript does not declare.
 */
export type MemberRole = "declared" | "keyed" | "explicit" | "named" | "variant" | "helper";

export type JsOperation = JsCall | JsProperty | JsElement;

export interface JsCall {
  kind: "call";
  /** For `on_close`, the strings that the call passes by itself. Each gap is a caller's argument. */
  fixedArguments: (string | undefined)[];
  /** What those strings add to the name: `_close`. */
  nameSuffix: string;
  /** The parameters as TypeScript declares them, less the fixed ones. */
  parameters: FsParameter[];
  /** How the call passes its last argument, if not as it is. */
  lastArgument?: { kind: "template" } | { kind: "options"; selectors: Selector[] };
}

/** A field that must have this value, or must not, for the overload's result type to be true. */
export interface Selector {
  field: string;
  value: TsLiteral;
  isWanted: boolean;
}

export interface JsProperty {
  kind: "property";
  /** It takes `null` but not `undefined`, so setting it to `None` must send `null`. */
  noneIsNull: boolean;
}

export interface JsElement {
  kind: "element";
  /** Whether the props come as named arguments, as one object, or as an object and children. */
  props: "named" | "object" | "object and children";
  /** For named props: whether JSX can have each as an attribute. */
  fitsAttributes?: boolean;
  /** Whether its children may be text, or several elements. */
  takesNodes: boolean;
}

export interface FsTypeParameter {
  name: string;
  constraint?: FsType;
  /** One of F#'s own constraints, by which a type parameter refuses what would misbehave. */
  only?: "equality" | "comparison" | "not struct";
  /** What TypeScript takes when a call says nothing of it. */
  settlesTo?: FsType;
}

export interface FsParameter {
  name: string;
  type: FsType;
  optional?: boolean;
  /** A `ParamArray`. The type is that of one argument. */
  rest?: boolean;
  /** Its type is a union, and other overloads take the union's members in its place. */
  hasPlainOverloads?: boolean;
  /** The name that the documentation knows it by. */
  documentedAs?: string;
  /** For a field: it is one of the hundreds that many types repeat. Limits count only those. */
  isBorrowed?: boolean;
  /** For a field that takes more than its property holds: the type of that property. */
  declaredType?: FsType;
  /** For a field: its type converts from an array or a `Dict`. */
  convertsContainers?: boolean;
}
