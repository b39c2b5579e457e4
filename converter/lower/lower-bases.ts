import type { TsObject } from "../model/ts-tree.js";
import { erasedKey, expand, familyOf, headOf } from "./heads.js";
import { lowerBase, lowerType } from "./lower-type.js";
import { type Lowering } from "./lowering.js";
import type { FsType } from "../model/fs-tree.js";
import { core, isCore } from "../model/fs-types.js";

/** With `seq` for an iterable, and without any base that F# would refuse. */
export function lowerBases(lowering: Lowering, source: TsObject): FsType[] {
  const written = source.bases.map((base) => lowerBase(lowering, base));
  if (source.form === "extension")
    return written
      .map((base) => expand(lowering, base))
      .filter((base) => isExtensible(lowering, base));
  const isClass = source.form === "class" || source.form === "abstract class";
  const bases: FsType[] = [];
  const family: FsType[] = [];
  for (const base of [...written, ...iteratedTypes(lowering, source)]) {
    const plain = expand(lowering, base);
    const isRightKind =
      plain.kind === "named"
        ? headOf(lowering, plain.id).kind === (isClass ? "class" : "interface")
        : isCore(plain, "exn")
          ? isClass
          : plain.kind === "core" && /^(JS\.|seq)/.test(plain.name);
    if (!isRightKind) continue;
    const added = familyOf(lowering, base);
    const isRepeated =
      isIterated(plain) &&
      family.some((other) => other.kind === "core" && isCore(plain, other.name));
    const isKnown = family.some(
      (other) => erasedKey(lowering, other) === erasedKey(lowering, plain),
    );
    const conflicts = added.some((each) =>
      family.some(
        (other) =>
          mayUnify(lowering, each, other) &&
          erasedKey(lowering, each) !== erasedKey(lowering, other),
      ),
    );
    if (isRepeated || isKnown || conflicts) continue;
    bases.push(base);
    family.push(...added);
  }
  return bases;
}

export function isIterated(type: FsType): boolean {
  return isCore(type, "seq", "JS.AsyncIterable");
}

export function iteratedTypes(lowering: Lowering, source: TsObject): FsType[] {
  return source.members.flatMap((member) =>
    member.kind === "iterator"
      ? [
          core(
            member.async ? "JS.AsyncIterable" : "seq",
            lowerType(lowering, member.element, "out"),
          ),
        ]
      : [],
  );
}

function mayUnify(lowering: Lowering, leftType: FsType, rightType: FsType): boolean {
  const [left, right] = [expand(lowering, leftType), expand(lowering, rightType)];
  if (left.kind === "variable" || right.kind === "variable") return true;
  const isSame =
    erasedKey(lowering, { ...left, args: [] }) === erasedKey(lowering, { ...right, args: [] });
  return (
    isSame &&
    left.args.length === right.args.length &&
    left.args.every((each, index) => mayUnify(lowering, each, right.args[index] ?? each))
  );
}

/** F# extends only a nominal type, applied to nothing but its own type parameters. */
function isExtensible(lowering: Lowering, type: FsType): boolean {
  if (type.kind === "variable" || type.args.some(({ kind }) => kind !== "variable")) return false;
  if (type.kind === "core")
    return !/\dArray$|ClampedArray$|^(Func|Action|Variadic)$/.test(type.name);
  return ["interface", "class"].includes(headOf(lowering, type.id).kind);
}
