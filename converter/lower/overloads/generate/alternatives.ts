// The types in which an F# caller may hold a value for a parameter.
//
//   U2<string, ResizeArray<string>>   ->   string, ResizeArray<string>, string[]
import type { FsType } from "../../../model/fs-tree.js";
import {
  argumentsOf,
  core,
  delegateOf,
  isCore,
  presentPart,
  splitDelegate,
  variable,
} from "../../../model/fs-types.js";
import { limits } from "../../../model/limits.js";
import type { TypeTable } from "../../../model/type-info.js";
import { dictionariesFor, isFamily } from "../../helpers/containers.js";
import {
  asArrayInput,
  casesOf,
  expand,
  expandsTo,
  infoOfType,
  mayBeNumber,
  partsOf,
} from "../../type-queries.js";

/** Whether it is one of the type parameters that `fixedArities` makes. */
export function isArgumentVariable(name: string): boolean {
  return /^Arg\d+_\d+$/.test(name);
}

/** `index` is the parameter's. It names new type parameters, and is undefined if there can be none. */
export function alternativesOf(
  types: TypeTable,
  type: FsType,
  index: number | undefined,
  depth = 0,
): FsType[] {
  if (depth > limits.alternativeDepth) return [type];
  const within = (parts: FsType[]): FsType[] =>
    parts.flatMap((each) => alternativesOf(types, each, index, depth + 1));
  const plain = expand(types, type);
  const args = argumentsOf(plain);
  const [first = core("obj"), second = core("obj")] = args;
  if (isCore(plain, "option", "OrNull")) {
    const unions = args.filter((each) => each.kind === "named" && casesOf(types, each));
    return [type, ...unions, ...within(args)];
  }
  const cases = casesOf(types, plain);
  if (cases) {
    // A union's literals are values of no type but the union.
    const hasLiterals = plain.kind === "named" && !!types.infoOf(plain.id).literals?.length;
    // An integer literal would fit both `float` and `bigint`.
    const hasFloat = cases.some((each) => isCore(each, "float"));
    const distinct = cases.filter((each) => !(hasFloat && isCore(each, "bigint")));
    return [...(hasLiterals ? [type] : []), ...within(distinct)];
  }
  if (isCore(plain, "ResizeArray")) return [type, ...plainArraysOf(types, first)];
  const list = asArrayInput(types, plain);
  if (list) return [list];
  if (isCore(plain, "IList") && isCore(first, "float")) return [type, core("JS.ArrayBufferView")];
  // An open `IList` refuses numbers, since an F# array of them is a typed array.
  if (isCore(plain, "IList") && expandsTo(types, first, "obj"))
    return [type, core("ResizeArray", first)];
  const takesAnyObject =
    !!infoOfType(types, plain)?.isOpen ||
    (isCore(plain, "Dict") && (expandsTo(types, first, "obj") || isFamily(types, first)));
  if (takesAnyObject) return [type, core("obj")];
  // A conversion takes the other dictionaries, once this one has made the method overloaded.
  const dictionaries = dictionariesFor(types, plain);
  if (dictionaries.length > 0)
    return [type, ...dictionaries.slice(0, plain.kind === "named" ? 1 : undefined)];
  if (isCore(plain, "Delegate") && index !== undefined)
    return [type, ...fixedArities(types, core("obj"), core("obj"), index)];
  if (isCore(plain, "Variadic")) return [type, ...fixedArities(types, first, second, index)];
  if (isCore(plain, "Func", "Action")) {
    const [parameters, result] = splitDelegate(plain);
    const results = [result, ...otherResults(types, result)];
    // A rest parameter after others is left out of the delegate, but a lambda may take some of it.
    const more =
      plain.loss === "callback-narrowed" && index !== undefined ? untypedArguments(index) : [];
    const room = more.slice(0, limits.delegateParameters - parameters.length);
    return [
      type,
      ...results.slice(1).map((each) => delegateOf(parameters, each)),
      ...room.map((_, at) => delegateOf([...parameters, ...room.slice(0, at + 1)], result)),
    ];
  }
  const others = partsOf(types, plain, ({ lambda, platformClass }) =>
    [lambda, platformClass].filter((each) => each !== undefined),
  );
  return [type, ...within(others ?? [])];
}

/** For `(...args: any[]) => void`, they are `Action<'Arg1_1>`, `Action<'Arg1_1, 'Arg1_2>` and so on. */
function fixedArities(
  types: TypeTable,
  argument: FsType,
  result: FsType,
  index: number | undefined,
): FsType[] {
  const isUntyped = index !== undefined && expandsTo(types, argument, "obj");
  const all = untypedArguments(index ?? 0).map((each) => (isUntyped ? each : argument));
  // `fun () -> …` fits one argument of any type too, and would be ambiguous.
  const arities = [...(isUntyped ? [] : [0]), ...all.map((_, at) => at + 1)];
  const others = otherResults(types, result);
  return (others.length > 0 ? others : [result]).flatMap((each) =>
    arities.map((arity) => delegateOf(all.slice(0, arity), each)),
  );
}

function untypedArguments(index: number): FsType[] {
  return Array.from({ length: limits.variadicArguments }, (_, at) =>
    variable(`Arg${index + 1}_${at + 1}`),
  );
}

/** What a lambda may return instead. Among overloads, F# does not convert its result to a union. */
function otherResults(types: TypeTable, result: FsType): FsType[] {
  const plain = expand(types, result);
  const present = presentPart(plain);
  const cases = casesOf(types, present) ?? (present === plain ? [] : [present]);
  const listed = cases.length <= limits.ofOneKind ? cases : [];
  // An async lambda gives `Promise<unit>` or `Promise<R>`, where `Promise<R | void>` is wanted.
  const promised = [present, ...listed]
    .map((each) => expand(types, each))
    .flatMap((each) => (isCore(each, "JS.Promise") ? argumentsOf(each) : []))
    .flatMap((value) => otherResults(types, value).map((each) => core("JS.Promise", each)));
  return [...(isCore(plain, "option") ? [core("unit")] : []), ...listed, ...promised];
}

/** The F# arrays that can stand for a JavaScript array of the element. */
export function plainArraysOf(types: TypeTable, element: FsType): FsType[] {
  const members = casesOf(types, element)?.filter((each) => isCore(each, "DateTime", "string"));
  return [element, ...(members ?? [])]
    .filter((each) => !mayBeNumber(types, each))
    .map((each) => core("array", each));
}
