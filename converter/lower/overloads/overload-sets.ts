// An overload set is the F# methods of one name that call one JavaScript function.
import { cached, flatMap } from "../../../common/collections.js";
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsDeclaration, FsMember, FsType } from "../../model/fs-tree.js";
import { argumentsOf, isCore, requiredParameters, variablesOf } from "../../model/fs-types.js";
import { limits } from "../../model/limits.js";
import type { TsObject } from "../../model/ts-tree.js";
import type { TypeTable } from "../../model/type-info.js";
import { mapDeclarations } from "../pass.js";
import { expand, expandsTo } from "../type-queries.js";

/** Replaces each overload set with what `change` gives for it. */
export function mapOverloadSets(
  binding: FsBinding,
  change: (overloads: FsMember[], owner: FsDeclaration) => FsMember[],
): FsBinding {
  return mapDeclarations(binding, (owner) => {
    if (!owner.members.some(isCall)) return owner;
    const members = flatMap(splitIntoSets(owner.members), (set) =>
      set.some(isCall) ? change(set, owner) : set,
    );
    return { ...owner, members };
  });
}

export function isCall({ js }: FsMember): boolean {
  return js?.kind === "call";
}

/** The pass `groupOverloads` puts the methods of a set side by side, and the others keep them so. */
function splitIntoSets(members: FsMember[]): FsMember[][] {
  const sets: FsMember[][] = [];
  let previous: FsMember | undefined;
  for (const member of members) {
    const continues =
      previous?.name === member.name &&
      previous.from === member.from &&
      isCall(previous) === isCall(member);
    if (continues) sets.at(-1)?.push(member);
    else sets.push([member]);
    previous = member;
  }
  return sets;
}

const sizes = new WeakMap<TsObject, { isHuge: boolean; hasManyCopies: boolean }>();

/** A type that is large already gets no further overloads, or none for its copied members. */
export function isCrowded({ kind, from }: FsDeclaration, method: FsMember): boolean {
  if (!from) return false;
  const { isHuge, hasManyCopies } = cached(sizes, from, () => {
    const signatures = from.members.flatMap((each) =>
      "signatures" in each ? each.signatures : [],
    );
    return {
      isHuge: kind !== "statics" && signatures.length > limits.multipliedSignatures,
      hasManyCopies: from.members.filter(({ inherited }) => inherited).length > limits.ofOneKind,
    };
  });
  return isHuge || (hasManyCopies && !!method.from?.inherited);
}

/** A subclass could not override a generic method. */
export function mayBeVirtual(owner: FsDeclaration, method: FsMember): boolean {
  const { role, form, signatureCount, typeParameters } = method;
  const isPlain = role === "declared" && form === "concrete" && typeParameters.length === 0;
  return !!owner.from?.overridable && isPlain && signatureCount === 1;
}

/** Callers who must name the type arguments would have one more to name. */
export function needsTypeArguments({ parameters, typeParameters, role }: FsMember): boolean {
  if (role === "explicit") return true;
  const inferred = variablesOf(requiredParameters({ parameters }).map(({ type }) => type));
  return typeParameters.some(({ name }) => name !== "Fallback" && !inferred.includes(name));
}

/**
 * With one overload to choose from, F# infers an argument of this type from its parameter: it converts
 * a lambda's result and an array's elements. With two, it does not.
 */
export function isInferred(types: TypeTable, type: FsType): boolean {
  const plain = expand(types, type);
  const last = argumentsOf(plain).at(-1);
  return (
    isCore(plain, "Func", "IList", "Dict", "tuple") &&
    !!last &&
    !expandsTo(types, last, "unit", "bool", "string")
  );
}
