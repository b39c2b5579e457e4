// Each loss of a symbol, with what the manifest can do about it.
import { groupBy, uniqueBy } from "../../common/collections.js";
import { lossCatalogue, type LossKind } from "../model/losses.js";
import { visitType } from "../model/fs-types.js";
import type { Listed } from "../print/list-mappings.js";
import { typedParts } from "./typed-parts.js";

export interface ExplainedLoss {
  kind: LossKind;
  meaning: string;
  /** Paths, as overrides take them. */
  at: string[];
  advice: string;
  /** Keys for the package's entry in the manifest. Null where no override helps. */
  override: {
    map?: Record<string, string>;
    imports?: Record<string, { name: string }>;
    exclude?: string[];
  } | null;
}

/** Stands for the F# type that the user has in mind. */
export const placeholderType = "Your.Type";

/** For the losses that are not in a type. */
const advice: Partial<Record<LossKind, string>> = {
  "constraint-dropped":
    "No override adds a constraint. For a stricter call, wrap it in Extensions.fs.",
  "overload-collapsed":
    "No override separates them. Add the other form in Extensions.fs, under a name of its own.",
  "overload-limit":
    "No override lifts the limit. Bind the argument with `let` first, or add the overload in Extensions.fs.",
  "factory-limit": "No override lifts the limit. Set the member on the result of `Create`.",
  "omitted-member-kept": "No override hides an inherited member. Callers have to leave it alone.",
  "inheritance-dropped": "No override restores the base. Add a cast to it in Extensions.fs.",
};

/** `hasType` tells whether a type without a name has that path too. */
export function findLosses(all: Listed[], hasType: (path: string) => boolean): ExplainedLoss[] {
  const places = all.flatMap((listed) => {
    const { mapping, member, declaration } = listed;
    const inTypes: { kind: LossKind; at: string; isType: boolean }[] = [];
    for (const { name, type } of member?.role === "keyed" ? [] : typedParts(listed)) {
      const path = name === undefined ? mapping.path : `${mapping.path}.${name}`;
      const at = member && hasType(path) ? `member ${path}` : path;
      visitType(type, ({ loss }) => loss && inTypes.push({ kind: loss, at, isType: true }));
    }
    const stated = listed.case ? [] : ((member ?? declaration)?.losses ?? []);
    return [...inTypes, ...stated.map((kind) => ({ kind, at: mapping.path, isType: false }))];
  });
  const groups = groupBy(
    uniqueBy(places, ({ kind, at }) => `${kind} ${at}`),
    ({ kind, isType }) => `${kind} ${isType}`,
  );
  return Array.from(groups.values(), (group) => {
    const [{ kind, isType }] = group;
    const at = group.map((each) => each.at);
    return { kind, meaning: lossCatalogue[kind], at, ...remedy(kind, at, isType) };
  });
}

function remedy(
  kind: LossKind,
  at: string[],
  isType: boolean,
): Pick<ExplainedLoss, "advice" | "override"> {
  const each = <T>(value: T): Record<string, T> =>
    Object.fromEntries(at.map((path) => [path, value]));
  if (isType)
    return {
      advice: "Name the F# type that belongs there:",
      override: { map: each(placeholderType) },
    };
  if (kind === "missing-export")
    return {
      advice: "Say where the JavaScript has it:",
      override: { imports: each({ name: "default.realName" }) },
    };
  const text = advice[kind];
  return text
    ? { advice: text, override: null }
    : { advice: "Leave it out, and write it in Extensions.fs:", override: { exclude: at } };
}
