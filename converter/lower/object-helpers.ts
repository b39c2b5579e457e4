// The members that a type gains beyond its own: factories and conversions.
import { uniqueBy } from "../../common/collections.js";
import type { TsObject } from "../model/ts-tree.js";
import { conversion } from "./conversions.js";
import { importing } from "./emit.js";
import { factories } from "./factories.js";
import { erasedKey, expand, familyOf } from "./heads.js";
import type { Head } from "../model/link-table.js";
import { isJsx } from "./lower-component.js";
import { lowerFunction, lowerNullable, lowerType } from "./lower-type.js";
import { helper, type Lowering } from "./lowering.js";
import { freeName } from "./member-names.js";
import { signatureKey } from "./settle-overloads.js";
import type { FsMember, FsType } from "../model/fs-tree.js";
import { core, isCore, selfType, substitute } from "../model/fs-types.js";

export function helpersOf(
  lowering: Lowering,
  source: TsObject,
  head: Head,
  taken: Set<string>,
): FsMember[] {
  const self = selfType(source);
  const inherited = new Set(familyOf(lowering, self).map((type) => erasedKey(lowering, type)));
  const supertypes = source.conformsTo
    .map((type) => lowerNullable(lowering, type, "out").type)
    .filter(
      (type) => !inherited.has(erasedKey(lowering, type)) && !isCore(expand(lowering, type), "obj"),
    );
  const asynchronous =
    head.kind === "class"
      ? (head.bases ?? []).filter((base) => isCore(base, "JS.AsyncIterable"))
      : [];
  const constructed = source.members.flatMap((member) =>
    member.kind === "construct" && !member.access && head.kind === "interface"
      ? member.signatures.filter((each) => each.typeParameters.length === 0).slice(0, 1)
      : [],
  );
  const element = core("JSX.Element");
  const members = [
    ...factories(lowering, source, taken),
    ...[...supertypes, ...asynchronous].map((type) => conversion(self, type)),
    ...(head.isElement ? [conversion(element, self), conversion(self, element)] : []),
    ...(head.arrayElement ? [conversion(self, core("IList", head.arrayElement))] : []),
    ...(head.lambda ? [conversion(head.lambda, self)] : []),
    ...constructed.map(({ result }) =>
      conversion(core("Constructor", lowerType(lowering, result, "out")), self),
    ),
  ];
  if (source.access && head.kind === "class") {
    const name = freeName("Constructor", taken);
    members.push(
      helper({
        kind: "property",
        name,
        result: core("Constructor", self),
        attributes: importing(source.access, (value) => value),
      }),
    );
  }
  return uniqueBy(members, (member) => signatureKey(lowering, member));
}

/** A plain function is a whole value of a callable interface that requires nothing else. */
export function lambdaOf(lowering: Lowering, source: TsObject): FsType | undefined {
  const isOptional = source.members.every(
    (member) =>
      member.access ?? (member.kind === "call" || (member.kind === "property" && member.optional)),
  );
  const [signature] = source.members.flatMap((member) =>
    member.kind === "call" && !member.access
      ? member.signatures.filter((each) => !isJsx(each))
      : [],
  );
  if (source.form !== "interface" || !signature || !isOptional || source.bases.length > 0)
    return undefined;
  const erased = signature.typeParameters.map(({ constraint }) =>
    constraint ? lowerType(lowering, constraint, "out") : core("obj"),
  );
  return substitute(
    lowerFunction(lowering, signature),
    signature.typeParameters.map(({ name }) => name),
    erased,
  );
}

export function arrayElementOf(lowering: Lowering, source: TsObject): FsType | undefined {
  const [length, index, ...others] = source.members;
  const isArrayLike =
    length?.kind === "property" && length.key.name === "length" && index?.kind === "index";
  if (!isArrayLike || others.length + source.bases.length > 0 || index.type.kind !== "parameter")
    return undefined;
  return lowerType(lowering, index.type, "out");
}
