// Reads the signatures of a method. One signature may give several, where only the checker can
// work out their types.
import ts from "../typescript.cjs";
import { limits } from "../../model/limits.js";
import type { TsSignature } from "../../model/ts-tree.js";
import {
  isModuleObject,
  typeArgumentsOf,
  typeParametersOf,
  unionMembers,
} from "../checker/type-facts.js";
import { normalText, sourceOf } from "../names/source.js";
import { structureOf } from "../names/structure.js";
import { type Scope, within } from "../reader.js";
import { bindReceiver } from "./bind-receiver.js";
import { openConstraints } from "./open-constraints.js";
import { instantiate, type Overload, overloadOf, splitRestUnion } from "./overload.js";
import { partsOfDefaults } from "./parts-of-defaults.js";
import { readSignature } from "./read-signature.js";
import { singleCallbacks, withAnyHandlers } from "./single-callback.js";
import { fillDefaults, isWorthKeeping, keyedOverloads } from "./type-parameters.js";

/**
 * `inherited` holds the same method's signatures in each base. Those are not repeated, because the
 * F# compiler compares repeats pairwise at every mention of an interface.
 */
export function readOverloads(
  scope: Scope,
  signatures: readonly ts.Signature[],
  inherited: readonly (readonly ts.Signature[])[] = [],
): TsSignature[] {
  const { reader } = scope;
  const overloadsOf = (list: readonly ts.Signature[]): Overload[] =>
    list.flatMap((signature) =>
      splitRestUnion(reader.checker, bindReceiver(scope, overloadOf(reader.checker, signature))),
    );
  const inBases = overloadsOf(inherited.flat());
  const inheritedKeys = new Set(
    inBases.flatMap((each) => keyedOverloads(reader, each)?.keys ?? []),
  );
  // What two unrelated bases both offer is ambiguous unless it is declared again.
  const offered = inherited.length === 1 ? inBases : [];
  const own = overloadsOf(signatures);
  const takesAnyKey = own.some(
    ({ parameters }) => (parameters[0]?.type.flags ?? 0) & ts.TypeFlags.String,
  );
  const added = own.filter((each) => !offered.some((other) => isSameCall(each, other)));
  const declared = added.flatMap((overload) => {
    const { declaration } = overload.signature;
    const source = declaration && sourceOf(declaration, scope.position.origin.path);
    const variants = readKeyed(scope, overload, inheritedKeys, takesAnyKey) ?? [
      ...readUnkeyed(scope, overload),
      ...(own.length > 1 ? readListedKeys(scope, overload) : []),
      ...partsOfDefaults(reader, overload).map((each): TsSignature => ({
        ...readGeneric(scope, fillDefaults(scope, each)),
        variant: "partial",
      })),
    ];
    return variants.map((signature) => ({ ...signature, source }));
  });
  const singles = singleCallbacks(reader, added).flatMap((each) =>
    withAnyHandlers({ ...readGeneric(scope, each), variant: "single" }, each),
  );
  return [...declared, ...singles];
}

/** An F# constructor has its class's type parameters and none of its own. */
export function readConstructor(
  scope: Scope,
  signature: ts.Signature,
  owner: ts.Symbol,
): TsSignature[] {
  const { checker } = scope.reader;
  const generic = overloadOf(checker, signature);
  const parameters = typeParametersOf(checker, owner);
  const args = new Map(
    typeArgumentsOf(checker, generic.result).flatMap((given, index) => {
      const parameter = parameters[index];
      return parameter && parameter !== given && generic.typeParameters.includes(given)
        ? [[given, parameter] as const]
        : [];
    }),
  );
  const source =
    signature.declaration && sourceOf(signature.declaration, scope.position.origin.path);
  return splitRestUnion(
    checker,
    instantiate(checker, { ...generic, result: checker.getVoidType() }, args),
  ).map((overload) => ({ ...readSignature(scope, overload, []), source }));
}

function isSameCall(left: Overload, right: Overload): boolean {
  const [first, second] = [left, right].map(({ signature }) => signature.declaration);
  // Each callback type is a type of its own to the checker, so a repeat is known by its text.
  const isRepeat = first && second && first !== second && normalText(first) === normalText(second);
  if (isRepeat && isSelfContained(first)) return true;
  return (
    left.result === right.result &&
    left.parameters.length === right.parameters.length &&
    left.parameters.every((each, index) => {
      const other = right.parameters[index];
      return (
        each.type === other?.type && each.optional === other.optional && each.rest === other.rest
      );
    })
  );
}

/** Whether the text means the same in every class: it names no type parameter but `this`. */
function isSelfContained(node: ts.Node): boolean {
  const owner = node.parent as ts.ClassLikeDeclaration;
  const names = owner.typeParameters?.map(({ name }) => name.text) ?? [];
  return !normalText(node)
    .split(/[^\w$]+/)
    .some((word) => names.includes(word));
}

/** `on<K extends keyof Events>(name: K, …)` becomes `on("open", …)`, `on("close", …)` and so on. */
function readKeyed(
  scope: Scope,
  overload: Overload,
  inheritedKeys: Set<ts.Type>,
  takesAnyKey: boolean,
): TsSignature[] | undefined {
  const { reader } = scope;
  const keyed = keyedOverloads(reader, overload);
  if (!keyed) return undefined;
  const variants = keyed.keys
    .filter((key) => !inheritedKeys.has(key))
    .flatMap((key): TsSignature[] => {
      const parameters = overload.parameters.map((each, index) =>
        index === keyed.index ? { ...each, type: key } : each,
      );
      const args = new Map([[keyed.parameter, key]]);
      const applied = instantiate(reader.checker, { ...overload, parameters }, args);
      // `getBuiltinModule("fs")` would copy each module, and tie them all into one recursive group.
      if (isModuleObject(applied.result)) return [];
      const signature = readGeneric(within(scope, key.value), fillDefaults(scope, applied));
      return [{ ...signature, variant: "keyed" }];
    });
  // Another overload takes any string, so the form with the key left open adds nothing.
  if (takesAnyKey && !keyed.isCut) return variants;
  const open = readGeneric(scope, fillDefaults(scope, overload));
  return [
    keyed.isCut ? { ...open, losses: [...open.losses, "overload-limit"] } : open,
    ...variants,
  ];
}

/**
 * Among overloads, `on(name: "close" | "end", …)` also gives `on("close", …)` and `on("end", …)`.
 */
function readListedKeys(scope: Scope, overload: Overload): TsSignature[] {
  const [first, ...others] = overload.parameters;
  const keys =
    first?.hint && ts.isUnionTypeNode(first.hint) && !first.optional
      ? unionMembers(first.type)
      : [];
  const hasListener = others.some(({ type }) =>
    unionMembers(type).some((each) => each.getCallSignatures().length > 0),
  );
  if (!first || !hasListener || !keys.every((key) => key.isStringLiteral())) return [];
  return keys.slice(0, limits.ofOneKind).map((type) => {
    const keyed = { ...overload, parameters: [{ ...first, type, hint: undefined }, ...others] };
    return { ...readGeneric(scope, fillDefaults(scope, keyed)), variant: "keyed" };
  });
}

function readUnkeyed(scope: Scope, overload: Overload): TsSignature[] {
  const plain = readGeneric(scope, openConstraints(scope.reader, fillDefaults(scope, overload)));
  if (plain.typeParameters.length > 0 || overload.typeParameters.length === 0) return [plain];
  // Overloads that disagree on a callback's types would leave a lambda without any.
  const callbacks = overload.parameters
    .flatMap(({ type }) => unionMembers(type))
    .filter((type) => type.getCallSignatures().length > 0);
  const mentioned = callbacks.flatMap((type) => structureOf(scope.reader, type).parameters);
  if (overload.typeParameters.some((each) => mentioned.includes(each))) return [plain];
  // `querySelector<E = Element>` gives an `Element`, and also lets the caller name `E`.
  const explicit = readGeneric(scope, overload);
  return explicit.typeParameters.length > 0
    ? [plain, { ...explicit, variant: "explicit" }]
    : [plain];
}

function readGeneric(scope: Scope, overload: Overload): TsSignature {
  const kept = overload.typeParameters.filter((each) =>
    isWorthKeeping(scope.reader, overload, each),
  );
  return readSignature(scope, overload, kept);
}
