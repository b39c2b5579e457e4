// What mentions of an interface, a class or a module need to know, without its members.
import type { FsType } from "../../model/fs-tree.js";
import { core, substitute } from "../../model/fs-types.js";
import type { TsObject, TsSignature, TsType } from "../../model/ts-tree.js";
import type { TypeInfo } from "../../model/type-info.js";
import { admitsNull, isTypedArray } from "../type-queries.js";
import { translateBases } from "./bases.js";
import { isJsx } from "./components.js";
import type { Translator } from "./translator.js";
import { translateFunction, translateType } from "./types.js";

const kinds: Record<TsObject["form"], TypeInfo["kind"]> = {
  interface: "interface",
  "stand-in": "interface",
  class: "class",
  "abstract class": "class",
  statics: "statics",
  extension: "extension",
};

export function objectInfo(translator: Translator, source: TsObject): TypeInfo {
  const kind = kinds[source.form];
  const isTestable = source.access && source.typeParameters.length === 0;
  const { otherValues, platformClass } = source;
  // These may mention the type itself, as in `interface A extends Box<A>`, so they wait until asked for.
  let bases: FsType[] | undefined;
  let lambda: [FsType | undefined] | undefined;
  return {
    kind,
    variables: source.typeParameters,
    test: isTestable ? `instanceof ${source.id}` : undefined,
    admitsNull: source.bases.every((base) => baseAdmitsNull(translator, base)),
    isStandIn: source.form === "stand-in" || undefined,
    isElement: source.isElement,
    isOpen: (otherValues?.kind === "keyword" && otherValues.name === "any") || undefined,
    arrayElement: arrayElementOf(translator, source),
    get bases() {
      return (bases ??= translateBases(translator, source, kind));
    },
    get otherValues() {
      return otherValues && translateType(translator, otherValues, "out");
    },
    get platformClass() {
      return platformClass && translateType(translator, platformClass, "out");
    },
    get lambda() {
      return (lambda ??= [lambdaOf(translator, source)])[0];
    },
  };
}

/** A type can admit `null` only if its bases do. */
function baseAdmitsNull(translator: Translator, base: TsType): boolean {
  if (base.kind === "builtin") return !isTypedArray(base.name);
  if (base.kind !== "reference") return true;
  const source = translator.sources.get(base.id);
  if (source?.kind === "alias") return baseAdmitsNull(translator, source.type);
  const info = translator.infoOf(base.id);
  return info.target ? admitsNull(translator, info.target) : !!info.admitsNull;
}

/** For `interface ArrayLike<T> { length: number; [n: number]: T }`, it is `'T`. */
function arrayElementOf(translator: Translator, source: TsObject): FsType | undefined {
  const [length, index] = source.members;
  const isArrayLike =
    length?.kind === "property" && length.key.name === "length" && index?.kind === "index";
  const hasMore = source.members.length > 2 || source.bases.length > 0;
  return isArrayLike && !hasMore && index.type.kind === "parameter"
    ? translateType(translator, index.type, "out")
    : undefined;
}

/** A plain function is a value of `interface Log { (text: string): void; level?: number }`. */
function lambdaOf(translator: Translator, source: TsObject): FsType | undefined {
  const requiresOnlyCalls = source.members.every(
    (member) =>
      member.access ?? (member.kind === "call" || (member.kind === "property" && member.optional)),
  );
  if (source.form !== "interface" || !requiresOnlyCalls || source.bases.length > 0)
    return undefined;
  const signature = source.members
    .flatMap((member) => (member.kind === "call" && !member.access ? member.signatures : []))
    .find((each) => !isJsx(each));
  return signature && asDelegate(translator, signature);
}

/** A delegate has no type parameters of its own, so they give way to their constraints. */
export function asDelegate(translator: Translator, signature: TsSignature): FsType {
  const constraints = signature.typeParameters.map(({ constraint }) =>
    constraint ? translateType(translator, constraint, "out") : core("obj"),
  );
  return substitute(
    translateFunction(translator, signature),
    signature.typeParameters.map(({ name }) => name),
    constraints,
  );
}
