// Whether a mapping's F# type became less precise or more. `Promise<string>` → `Promise<obj>` is a
// regression, and the reverse is an improvement.
import { expand } from "../api/look-up.js";
import { hasModifier } from "../api/listing.js";
import { type Api } from "../api/read-api.js";
import { declarationKey, isDelegate, isOwn, keyOf, partsOf, type Type } from "../api/type.js";
import type { Comparison } from "./classify.js";
import { compareSignatures, replacedTypes, zip } from "./compare-signatures.js";
import type { Pair, Side } from "./pair-mappings.js";

export type Quality = "regression" | "improvement";

/** Losses that leave the F# type as a person would write it, such as `"a"` becoming `string`. */
const minorLosses = [
  "literal-widened",
  "tuple-widened",
  "constraint-dropped",
  "overload-limit",
  "factory-limit",
];

export function qualityOf({ before, after }: Pair, { old, next }: Comparison): Quality | undefined {
  if (!before || !after || hasModifier(before.mapping, "derived")) return undefined;
  if (!before.item || !after.item) return before.item ? "regression" : after.item && "improvement";

  const isRewritten = before.mapping.fsharp !== after.mapping.fsharp;
  const positions = compareSignatures(before.item, after.item).positions.map(
    ([was, is]): [Type, Type] => [expand(old, was), expand(next, is)],
  );
  // If only the target of an abbreviation changed, the abbreviation reports it, and not its uses.
  const found = isRewritten
    ? positions.flatMap(([was, is]) => precisionChanges([old, was], [next, is]))
    : [];
  if (found.length > 0) return found.includes("regression") ? "regression" : "improvement";

  const onlyIn = (side: Side, other: Side): string[] =>
    side.mapping.losses.filter((kind) => !other.mapping.losses.includes(kind));
  const [gained, resolved] = [onlyIn(after, before), onlyIn(before, after)];
  // A type in the signature gained a type parameter. What its default loses was never there.
  const replaced = replacedTypes(compareSignatures(before.item, after.item));
  if (replaced.some(([was, is]) => was.name === is.name)) return undefined;
  if (before.mapping.typescript === after.mapping.typescript)
    return gained.length > 0 ? "regression" : resolved.length > 0 ? "improvement" : undefined;
  // The typings changed, so a new loss may only mean that they became more precise than F# can be.
  if (!isRewritten || positions.every(([was, is]) => keyOf(was) === keyOf(is))) return undefined;
  const balance = (kinds: string[]): number =>
    Number(kinds.some((kind) => !minorLosses.includes(kind)));
  return (["improvement", undefined, "regression"] as const)[
    1 + balance(gained) - balance(resolved)
  ];
}

type TypeInApi = [Api, Type];

function precisionChanges(before: TypeInApi, after: TypeInApi): Quality[] {
  const [[old, was], [next, is]] = [before, after];
  // A type parameter that a declaration gains had no type before, so its argument loses nothing.
  if (was.name === is.name && (was.args.length === is.args.length || isOwn(was)))
    return zip(was.args, is.args).flatMap(([left, right]) =>
      precisionChanges([old, left], [next, right]),
    );
  const withoutOption = (type: Type): Type =>
    type.name === "option" ? (type.args[0] ?? type) : type;
  if (withoutOption(was) !== was || withoutOption(is) !== is)
    return precisionChanges([old, withoutOption(was)], [next, withoutOption(is)]);
  if (isVaguer(is, before)) return ["regression"];
  return isVaguer(was, after) ? ["improvement"] : [];
}

/** Whether `type` says less than `other`: `obj`, `string` for an enum, `Delegate` for a `Func`. */
function isVaguer(type: Type, [api, other]: TypeInApi): boolean {
  if (other.name === "unit") return false;
  if (type.name === "System.Delegate") return isDelegate(other);
  if (type.name === "string" || type.name === "float") {
    const { kind, attributes = [] } = api.types.get(declarationKey(other)) ?? {};
    return kind === "enum" || attributes.some(({ name }) => name === "StringEnum");
  }
  const isObj = ({ name }: Type): boolean => name === "obj";
  if (isObj(type)) return true;
  // `string` → `U2<string, obj>` loses nothing, as the old type is still there.
  const keepsOther = partsOf(type).some((part) => keyOf(part) === keyOf(other));
  return partsOf(type).some(isObj) && !partsOf(other).some(isObj) && !keepsOther;
}
