// Groups changed mappings into findings, one for each TypeScript declaration.
import { groupBy, sortBy } from "../../common/collections.js";
import { hasModifier, type ListedMapping } from "../api/listing.js";
import {
  type ApiMember,
  type ApiType,
  isDeclaredByName,
  isMember,
  isType,
  typeOf,
} from "../api/read-api.js";
import { declarationKey, printType } from "../api/type.js";
import type { Cause, CausesOf } from "./causes.js";
import { breakOf, type Comparison, importOf, nameOf } from "./classify.js";
import { compareSignatures, replacedTypes } from "./compare-signatures.js";
import type { Changed } from "./changed.js";
import { findTriggers } from "./find-triggers.js";
import { type Quality, qualityOf } from "./precision.js";
import { type Effect, type Rule, rules } from "./rules.js";
import type { SweepOf } from "./sweeping-changes.js";

export interface MappingChange {
  /** Null when the mapping is new, as `after` is when it is gone. */
  before: ListedMapping | null;
  after: ListedMapping | null;
  rule: Rule;
}

export interface Finding {
  path: string;
  /** The rule of its most severe change. */
  rule: Rule;
  effect: Effect;
  cause: Cause;
  /** What else changed in the same run, and could be the cause too. */
  otherCauses: Cause[];
  quality: Quality | null;
  /** The one type, import or module that was replaced, if any: `["string", "obj"]`. */
  replacement: [before: string, after: string] | null;
  /** F# that compiled before and does not now, where one use shows the break. */
  example: string | null;
  /** Of a required field: the computed type that requires it, such as `Required<Options>`. */
  requiredBy?: string;
  /** The declaration's own mappings, the most severe first. */
  changes: MappingChange[];
  /** Mappings that changed only because it did. */
  consequences: MappingChange[];
}

export function toFindings(
  changes: Changed[],
  comparison: Comparison,
  causesOf: CausesOf,
  sweepOf: SweepOf,
): Finding[] {
  const triggersOf = findTriggers(changes, comparison);
  const triggers = new Map(changes.map((change) => [change, triggersOf(change)]));
  const declarationPath = findingPaths(comparison);
  const pathOf = (change: Changed): string => sweepOf(change)?.path ?? declarationPath(change);
  const stillBound = new Set(Array.from(comparison.next.items.keys(), ({ path }) => path));
  function rootOf(change: Changed): Changed {
    const chain = new Set([change]);
    for (const link of chain) chain.add(triggers.get(link)?.[0]?.source ?? link);
    return [...chain].at(-1) ?? change;
  }
  // Changes that trigger each other in a cycle all count as roots.
  const isRoot = (change: Changed): boolean =>
    triggers.get(change)?.length === 0 || triggers.get(rootOf(change))?.length !== 0;
  const consequences = groupBy(
    changes
      .filter((change) => !isRoot(change))
      .flatMap((change) =>
        (triggers.get(change) ?? []).map(({ source, rule }) => ({
          path: pathOf(rootOf(source)),
          change,
          rule,
        })),
      ),
    ({ path }) => path,
  );

  const findings = Array.from(groupBy(changes.filter(isRoot), pathOf), ([path, own]): Finding => {
    const isDerived = ({ before, after }: Changed): number =>
      Number(hasModifier((after ?? before)?.mapping, "derived"));
    const rank = ({ rule }: Changed): number => rules[rule].rank;
    const [worst] = own.sort((a, b) => rank(a) - rank(b));
    const isAsSevere = (each: Changed): number =>
      Number(rules[each.rule].effect === rules[worst.rule].effect);
    const [first] = own.sort(
      (a, b) =>
        isAsSevere(b) - isAsSevere(a) || isDerived(a) - isDerived(b) || isPair(b) - isPair(a),
    );
    const triggered = consequences.get(path) ?? [];
    const sweep = sweepOf(first);
    const isFormGone =
      first.rule === "removed" &&
      isDerived(first) &&
      stillBound.has(path) &&
      !own.some(isLostConversion);
    const ownRule = isFormGone ? "form-removed" : first.rule;
    const raised = triggered.flatMap(({ rule }) => rule ?? []);
    const rule = sweep?.rule ?? mostSevere(ownRule, raised);
    const [cause, ...otherCauses] = mostCertain(own.map((each) => causesOf(each, rule)));
    const qualities = sweep ? [] : own.map((each) => qualityOf(each, comparison));
    const examples = [...own, ...triggered.map(({ change }) => change)]
      .filter((each) => rules[each.rule].effect === rules[rule].effect)
      .flatMap((each) => breakOf(each, comparison)?.example ?? []);
    // If the converter or the manifest removed it, the package still has it, so it is a regression.
    const isDropped =
      rule === "removed" &&
      !isDerived(first) &&
      !first.before?.mapping.from &&
      ["converter", "manifest"].includes(cause);
    return {
      path,
      rule,
      effect: rules[rule].effect,
      cause,
      otherCauses,
      quality:
        isDropped || qualities.includes("regression")
          ? "regression"
          : (qualities.find(Boolean) ?? null),
      replacement: sweep ? null : replacementIn(first),
      example: examples.sort((a, b) => a.length - b.length)[0] ?? null,
      ...(rule === "required-field" && requiringType(first, comparison)),
      changes: own.map(toMappingChange),
      consequences: [...new Set(triggered.map(({ change }) => change))].map(toMappingChange),
    };
  });
  return sortBy(findings, ({ path }) => path);
}

/** The path of the finding that a change belongs to. */
function findingPaths({ old, next }: Comparison): (change: Changed) => string {
  const others = new Set(
    [...old.items.keys(), ...next.items.keys()].flatMap(({ kind, path }) =>
      kind === "type" ? [] : path,
    ),
  );
  return ({ before, after }) => {
    const { item, mapping } = before ?? after ?? {};
    // Cases, factories and conversions are all made from their type's declaration.
    const isPart = isMember(item) && (item.kind === "case" || mapping?.typescript === "");
    const type = isPart ? (before ? old : next).types.get(declarationKey(item.owner)) : item;
    const { path = "" } = type?.mapping ?? mapping ?? {};
    // An anonymous type has the path of its member, and belongs to that finding. A declared type
    // with the name of a value gets its own: `type NIL` beside `const NIL`.
    const sharesNameWithValue = isType(type) && others.has(path) && isDeclaredByName(type);
    // An input type belongs to the field, or the type, that it is for.
    if (isType(type) && hasModifier(type.mapping, "derived")) return path.replace(/\.input$/, "");
    return sharesNameWithValue ? `type ${path}` : path;
  };
}

/** The field's own declaration may say that it is optional, which would puzzle a reader. */
function requiringType({ after }: Changed, { next }: Comparison): Pick<Finding, "requiredBy"> {
  const owner = isMember(after?.item) ? typeOf(next, after.item.owner) : undefined;
  const text = owner?.mapping.typescript ?? "";
  return /\bRequired<|-\?/.test(text) ? { requiredBy: text } : {};
}

/** A new field is `added`, unless a factory that requires it raises that. */
function mostSevere(own: Rule, raised: Rule[]): Rule {
  const [worst] = raised.toSorted((a, b) => rules[a].rank - rules[b].rank);
  const isMilder = worst && rules[worst].effect !== "breaking" && rules[own].effect === "breaking";
  return worst && !isMilder ? worst : own;
}

/** A union has lost a member, which is no form that Bindery added. */
const isLostConversion = ({ before, rule }: Changed): boolean =>
  rule === "removed" && isMember(before?.item) && before.item.name === "op_Implicit";

const isPair = ({ before, after }: Changed): number => Number(!!before && !!after);

function mostCertain(all: [Cause, ...Cause[]][]): [Cause, ...Cause[]] {
  return all.reduce((best, causes) => (causes.length < best.length ? causes : best));
}

function toMappingChange({ before, after, rule }: Changed): MappingChange {
  return { before: before?.mapping ?? null, after: after?.mapping ?? null, rule };
}

function replacementIn({ before, after, rule }: Changed): Finding["replacement"] {
  if (!before?.item || !after?.item) return null;
  if (rule === "renamed") {
    const [was = [], is = []] = [before.item, after.item].map((item) =>
      nameOf(item).slice(1).split("."),
    );
    const isMoved = was.pop() === is.pop();
    return isMoved ? [[...was, "…"].join("."), [...is, "…"].join(".")] : null;
  }
  if (rule === "import-changed" || rule === "call-changed") {
    const name = isMember(after.item)
      ? after.item.name.replaceAll("`", "")
      : after.item.self.name.replace(/^.*\./, "");
    const pattern = (item: ApiType | ApiMember): string =>
      (rule === "import-changed" ? importOf(item) : (item.mapping.interop ?? "")).replaceAll(
        `${name}"`,
        '…"',
      ) || "none";
    return [pattern(before.item), pattern(after.item)];
  }
  const replaced = replacedTypes(compareSignatures(before.item, after.item)).map(
    ([was, is]): [string, string] => [printType(was), printType(is)],
  );
  return new Set(replaced.map(String)).size === 1 ? (replaced[0] ?? null) : null;
}
