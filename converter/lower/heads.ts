// Answers questions about a type, whether it is declared here or in another binding.
import type { TsObject, TsType } from "../model/ts-tree.js";
import type { Head } from "../model/link-table.js";
import { lowerAlias } from "./lower-alias.js";
import { lowerBases } from "./lower-bases.js";
import { lowerEnum } from "./lower-enum.js";
import { lowerObject, virtualsOf } from "./lower-object.js";
import type { Lowering } from "./lowering.js";
import { arrayElementOf, lambdaOf } from "./object-helpers.js";
import type { CoreName, FsType } from "../model/fs-tree.js";
import { argumentsOf, constructionOf, core, substitute } from "../model/fs-types.js";

export function headOf(lowering: Lowering, id: string): Head {
  const known = lowering.linked.get(id) ?? lowering.heads.get(id);
  if (known) return known;
  const source = lowering.sources.get(id);
  if (!source) throw new Error(`Nothing declares ${id}.`);
  const head =
    source.kind === "object"
      ? objectHead(lowering, source)
      : source.kind === "enum"
        ? lowerEnum(lowering, source)
        : lowerAlias(lowering, source);
  lowering.heads.set(id, head);
  return head;
}

/** The parts that hold types are lazy, since they may mention the type itself. */
function objectHead(lowering: Lowering, source: TsObject): Head {
  const isClass = source.form === "class" || source.form === "abstract class";
  const isTestable = source.access && source.typeParameters.length === 0;
  const once = <T>(compute: () => T): (() => T) => {
    let box: [T] | undefined;
    return () => (box ??= [compute()])[0];
  };
  const bases = once(() => lowerBases(lowering, source));
  const lambda = once(() => lambdaOf(lowering, source));
  return {
    kind: isClass
      ? "class"
      : source.form === "statics" || source.form === "extension"
        ? source.form
        : "interface",
    variables: source.typeParameters,
    test: isTestable ? `instanceof ${source.id}` : undefined,
    admitsNull: source.bases.every((base) => baseAdmitsNull(lowering, base)),
    isStandIn: source.form === "stand-in" || undefined,
    isElement: source.isElement,
    isOpen:
      (source.otherValues?.kind === "keyword" && source.otherValues.name === "any") || undefined,
    get arrayElement() {
      return arrayElementOf(lowering, source);
    },
    get bases() {
      return bases();
    },
    get virtuals() {
      return isClass ? virtualsOf(lowering, source) : undefined;
    },
    get construction() {
      return isClass ? constructionOf(lowerObject(lowering, source)) : undefined;
    },
    get lambda() {
      return lambda();
    },
  };
}

/** A type can admit `null` only if its bases do, and Fable's typed arrays do not. */
function baseAdmitsNull(lowering: Lowering, base: TsType): boolean {
  if (base.kind === "builtin") return !/\dArray$|ClampedArray$/.test(base.name);
  if (base.kind !== "reference") return true;
  const source = lowering.sources.get(base.id);
  if (source?.kind === "alias") return baseAdmitsNull(lowering, source.type);
  const head = headOf(lowering, base.id);
  return head.target ? admitsNull(lowering, head.target) : !!head.admitsNull;
}

/** Follows abbreviations until the type is no longer one. */
export function expand(lowering: Lowering, type: FsType): FsType {
  if (type.kind !== "named" || lowering.recursive.has(type.id)) return type;
  const { target, variables } = headOf(lowering, type.id);
  return target ? expand(lowering, substitute(target, variables, type.args)) : type;
}

/** Equal for two types exactly when .NET sees one type. */
export function erasedKey(lowering: Lowering, type: FsType): string {
  const plain = expand(lowering, type);
  if (plain.kind === "variable") return `'${plain.name}`;
  const name = plain.kind === "named" ? plain.id : plain.name.replace("Uint8Clamped", "Uint8");
  return plain.args.length > 0
    ? `${name}<${plain.args.map((each) => erasedKey(lowering, each)).join()}>`
    : name;
}

const nullableCore =
  /^(obj|string|exn|seq|array|ResizeArray|IList|Func|Action|Delegate|Regex|OneOf|OrNull|Dict|Variadic|Constructor|Symbol|JSX\.Element|JS\..*)$/;

export function admitsNull(lowering: Lowering, type: FsType): boolean {
  const plain = expand(lowering, type);
  if (plain.kind === "variable") return false;
  if (plain.kind === "core")
    return nullableCore.test(plain.name) && !/\dArray$|ClampedArray$/.test(plain.name);
  return !lowering.recursive.has(plain.id) && !!headOf(lowering, plain.id).admitsNull;
}

const coreTests: Partial<Record<CoreName, string>> = {
  string: "string",
  float: "number",
  bool: "boolean",
  bigint: "bigint",
  Func: "function",
  Action: "function",
  ResizeArray: "array",
  tuple: "array",
  DateTime: "date",
  Regex: "regexp",
};

/** What Fable looks at to tell the type at run time. It cannot tell an interface. */
export function runtimeTest(lowering: Lowering, type: FsType): string | undefined {
  const plain = expand(lowering, type);
  if (plain.kind === "core") return coreTests[plain.name];
  return plain.kind === "named" && !lowering.recursive.has(plain.id)
    ? headOf(lowering, plain.id).test
    : undefined;
}

/** The members of a union type, or undefined for another type. */
export function casesOf(lowering: Lowering, type: FsType): FsType[] | undefined {
  const plain = expand(lowering, type);
  if (plain.kind === "core")
    return plain.name === "U" || plain.name === "OneOf" ? plain.args : undefined;
  return inHead(lowering, plain, (head) => head.cases);
}

function basesOf(lowering: Lowering, type: FsType): FsType[] {
  return inHead(lowering, expand(lowering, type), (head) => head.bases) ?? [];
}

/** The type itself, then all that it inherits. */
export function familyOf(lowering: Lowering, type: FsType): FsType[] {
  return [
    expand(lowering, type),
    ...basesOf(lowering, type).flatMap((base) => familyOf(lowering, base)),
  ];
}

/** Types from a head, with the type's own arguments filled in. */
export function inHead(
  lowering: Lowering,
  type: FsType,
  pick: (head: Head) => FsType[] | undefined,
): FsType[] | undefined {
  if (type.kind !== "named") return undefined;
  const head = headOf(lowering, type.id);
  return pick(head)?.map((each) => substitute(each, head.variables, argumentsOf(type)));
}

/** Any F# array can be passed for a type that asks only for `length` and an index. */
export function asArrayInput(lowering: Lowering, type: FsType): FsType | undefined {
  const plain = expand(lowering, type);
  if (plain.kind !== "named" || lowering.recursive.has(plain.id)) return undefined;
  const [element] =
    inHead(lowering, plain, ({ arrayElement }) => arrayElement && [arrayElement]) ?? [];
  return element && core("IList", element);
}

/** Whether it is a class with a base, which makes it likely to have subclasses too. */
export function isInHierarchy(lowering: Lowering, type: FsType): boolean {
  const plain = expand(lowering, type);
  const head = plain.kind === "named" ? headOf(lowering, plain.id) : undefined;
  return head?.kind === "class" && !!head.bases?.length;
}
