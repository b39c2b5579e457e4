// Keeps the bases that F# lets a type inherit. The reader has already copied the others' members.
import type { FsDeclaration, FsType } from "../../model/fs-tree.js";
import { core, isCore, withRule } from "../../model/fs-types.js";
import type { TsObject, TsType } from "../../model/ts-tree.js";
import { erasedKey, expand, genericKey, isTypedArray, selfAndAncestors } from "../type-queries.js";
import type { Translator } from "./translator.js";
import { translateNullable, translateType } from "./types.js";

/** A type with `[Symbol.iterator]` also gets the base `seq`. */
export function translateBases(
  translator: Translator,
  source: TsObject,
  kind: FsDeclaration["kind"],
): FsType[] {
  const written = source.bases.map((base) => translateBase(translator, base));
  if (kind === "extension") {
    return written
      .map((base) => expand(translator, base))
      .filter((base) => isExtensible(translator, base));
  }
  const bases: FsType[] = [];
  const inherited: FsType[] = [];
  for (const base of [...written, ...iterablesOf(translator, source)]) {
    if (!isInheritable(translator, base, kind === "class")) continue;
    const added = selfAndAncestors(translator, base);
    if (clashes(translator, added, inherited)) continue;
    bases.push(base);
    inherited.push(...added);
  }
  return bases;
}

/** As a base, a framework's element type keeps its own name: `JSX.Element` has no members. */
export function translateBase(translator: Translator, base: TsType): FsType {
  const isElement =
    base.kind === "reference" &&
    !translator.isRecursive(base.id) &&
    translator.infoOf(base.id).isElement;
  if (!isElement) return translateNullable(translator, base, "out").type;
  const args = base.args.map((each) => translateType(translator, each, "out"));
  return { kind: "named", id: base.id, args };
}

export function isIterable(type: FsType | undefined): boolean {
  return isCore(type, "seq", "JS.AsyncIterable");
}

export function iterablesOf(translator: Translator, { members }: TsObject): FsType[] {
  return members.flatMap((member) => {
    if (member.kind !== "iterator") return [];
    const element = translateType(translator, member.element, "out");
    return withRule(core(member.async ? "JS.AsyncIterable" : "seq", element), "builtin");
  });
}

/** A class inherits classes, and an interface interfaces. */
function isInheritable(translator: Translator, base: FsType, byClass: boolean): boolean {
  const plain = expand(translator, base);
  if (plain.kind === "variable") return false;
  if (plain.kind === "named")
    return translator.infoOf(plain.id).kind === (byClass ? "class" : "interface");
  return plain.name === "exn" ? byClass : /^(JS\.|seq)/.test(plain.name);
}

/**
 * `added` is a base and its ancestors. F# refuses a base that is inherited already, and two that
 * could turn out to be one type, such as `Box<'T>` and `Box<string>`.
 */
function clashes(translator: Translator, added: FsType[], inherited: FsType[]): boolean {
  const [base] = added;
  return inherited.some(
    (other) =>
      (isIterable(base) && other.kind === "core" && isCore(base, other.name)) ||
      added.some((each) =>
        erasedKey(translator, each) === erasedKey(translator, other)
          ? each === base
          : mayUnify(translator, each, other),
      ),
  );
}

function mayUnify(translator: Translator, leftType: FsType, rightType: FsType): boolean {
  const [left, right] = [expand(translator, leftType), expand(translator, rightType)];
  if (left.kind === "variable" || right.kind === "variable") return true;
  return (
    genericKey(translator, left) === genericKey(translator, right) &&
    left.args.length === right.args.length &&
    left.args.every((each, index) => mayUnify(translator, each, right.args[index] ?? each))
  );
}

/** F# can extend `Box<'T>`, but not `Box<string>`, a delegate or a typed array. */
function isExtensible(translator: Translator, type: FsType): boolean {
  if (type.kind === "variable" || type.args.some(({ kind }) => kind !== "variable")) return false;
  if (type.kind === "core")
    return !isTypedArray(type.name) && !isCore(type, "Func", "Action", "Variadic");
  return ["interface", "class"].includes(translator.infoOf(type.id).kind);
}
