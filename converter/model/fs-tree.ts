import type { LossKind } from "./losses.js";
import type { TsBuiltin, TsLiteral, TsMember, TsName, TsSource } from "./ts-tree.js";

/** The F# tree. Types refer to declarations by ID, and names are settled last. */
export type FsType = FsTypeShape & {
  loss?: LossKind;
  /** A delegate that JavaScript calls with a `this`, which `Receiver` can pass on. */
  hasReceiver?: boolean;
  /** The result of a component, among whose children `Children` can put text. */
  isRendered?: boolean;
  /** A type parameter that stands for `any`. */
  isAny?: boolean;
};

export type FsTypeShape =
  | { kind: "core"; name: CoreName; args: FsType[] }
  | { kind: "named"; id: string; args: FsType[] }
  | { kind: "variable"; name: string };

/** The few types that every binding may need and that neither F# nor Fable.Core has. */
export type SupportName =
  | "OneOf"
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
  | ("list" | "IList" | "function" | "fields")
  | ("DateTime" | "Regex" | "U" | "JSX.Element")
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
  | ("RequireQualifiedAccess" | "EmitIndexer" | "EmitConstructor" | "JSX.Component");

export interface FsDeclaration {
  id: string;
  /** `extension` adds its members to its one base. `delegate` has one member, its signature. */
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
  cases: FsCase[];
  members: FsMember[];
  source: TsSource;
  exported: boolean;
  /** The types that the declaration's own TypeScript type became, for the measures. */
  positions: FsType[];
  losses: LossKind[];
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
  /** The only code in a binding: an inline call of this function on the one parameter. */
  body?: "keyValueList";
  /** `declared` is the plain form of a TypeScript member. The rest are ways to call it. */
  role: "declared" | "keyed" | "variant" | "named" | "explicit" | "helper";
  from?: TsMember;
  /** Its documentation is that of another member. */
  repeatsDoc?: boolean;
  source?: TsSource;
  losses: LossKind[];
}

export interface FsTypeParameter {
  name: string;
  constraint?: FsType;
}

export interface FsParameter {
  name: string;
  type: FsType;
  optional?: boolean;
  /** A `ParamArray`. The type is that of one argument. */
  rest?: boolean;
  /** A union that other overloads take apart. */
  hasPlainOverloads?: boolean;
  /** The name that the documentation knows it by. */
  documentedAs?: string;
}
