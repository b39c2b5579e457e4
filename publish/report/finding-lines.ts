// One declaration before and after, in both languages.
import { uniqueBy } from "../../common/collections.js";
import type { Finding, MappingChange } from "../diff/findings.js";
import { type Effect, rules } from "../diff/rules.js";
import { hasModifier, type ListedMapping } from "../api/listing.js";
import { counted, someOf } from "./plain-text.js";
import { sideBySide } from "./side-by-side.js";
import type { Line } from "./style.js";

const brief = { changes: 2, names: 3, width: 150 };
const full = { changes: Infinity, names: 0, width: 700 };

export function findingLines(finding: Finding, isFull: boolean): Line[] {
  const { path, changes, consequences, example, requiredBy } = finding;
  const { width, ...most } = isFull ? full : brief;
  // A short report shows the most severe changes, and skips derived overloads, which mostly repeat
  // them.
  const effectOf = ({ rule }: MappingChange): Effect => rules[rule].effect;
  const [first] = changes.map(effectOf);
  const shown = changes
    .filter((each, at) => isFull || at === 0 || (isDeclared(each) && effectOf(each) === first))
    .slice(0, most.changes);
  const hidesInherited =
    changes.every(({ before }) => !before) &&
    changes.some(({ rule }) => ["retyped", "read-only", "redeclared"].includes(rule));
  // That a type's members come or go with it needs no list.
  const paths = consequences.flatMap(({ before, after }) => (before ?? after)?.path ?? []);
  const elsewhere = [...new Set(paths)].filter((each) => !`${each}.`.startsWith(`${path}.`));
  const more = changes.length - shown.length + consequences.length;
  const where = isFull || elsewhere.length === 0 ? "" : `, in ${someOf(elsewhere, most.names)}`;
  const note = (isNeeded: boolean, text: string): Line[] => (isNeeded ? [{ sign: "#", text }] : []);
  return [
    { sign: "@", text: path },
    ...changeLines(shown, width),
    ...note(requiredBy !== undefined, `required by ${requiredBy?.slice(0, width) ?? ""}`),
    ...note(example !== null, `no longer compiles: ${example ?? ""}`),
    ...note(hidesInherited, "it takes the place of an inherited member"),
    ...note(more > 0, `with it, ${counted(more, "other mapping")}${where}`),
    ...(isFull ? consequences.flatMap((change) => changeLines([change], width)) : []),
  ];
}

export function mappingLines(mapping: ListedMapping): Line[] {
  const lines = changeLines([{ before: mapping, after: mapping }], brief.width);
  const losses: Line[] =
    mapping.losses.length > 0 ? [{ sign: "#", text: `lost: ${mapping.losses.join(", ")}` }] : [];
  return [{ sign: "@", text: mapping.path }, ...lines, ...losses];
}

type Sides = Pick<MappingChange, "before" | "after">;

function isDeclared({ before, after }: Sides): boolean {
  return !hasModifier(after ?? before ?? undefined, "derived");
}

function changeLines(changes: Sides[], width: number): Line[] {
  const compare = (
    label: string,
    list: Sides[],
    textOf: (mapping: ListedMapping) => string,
  ): Line[] =>
    list.flatMap(({ before, after }) =>
      sideBySide(before ? textOf(before) : "", after ? textOf(after) : "", width).map(
        ({ sign, text }) => ({ sign, text: `${label}  ${text}` }),
      ),
    );
  const differing = (textOf: (mapping: ListedMapping) => string): Sides[] =>
    changes.filter(({ before, after }) => before && after && textOf(before) !== textOf(after));
  const emitted = (mapping: ListedMapping): string => mapping.interop ?? "(plain)";
  const declared = changes.filter(isDeclared);
  const pairs = changes.filter(({ before, after }) => before && after);
  const lossesOnlyIn = (side: keyof Sides, other: keyof Sides, list: Sides[]): string[] =>
    list.flatMap(
      (change) =>
        change[side]?.losses.filter((kind) => !change[other]?.losses.includes(kind)) ?? [],
    );
  const notes = [
    ["lost", lossesOnlyIn("after", "before", pairs.length > 0 ? pairs : changes)],
    ["mended", lossesOnlyIn("before", "after", pairs)],
  ] as const;
  const lines: Line[] = [
    ...compare(
      "TS",
      declared.length > 0 ? declared : changes.slice(0, 1),
      // A member of a computed type has no declaration of its own, and only its name here.
      ({ path, typescript }) => (path.endsWith(`.${typescript}`) ? "" : typescript),
    ),
    ...compare("F#", changes, (mapping) => fsharpOf(mapping, changes)),
    ...compare("JS", differing(emitted), emitted),
    ...notes.flatMap(([label, kinds]): Line[] =>
      kinds.length > 0 ? [{ sign: "#", text: `${label}: ${[...new Set(kinds)].join(", ")}` }] : [],
    ),
  ];
  return uniqueBy(lines, ({ sign, text }) => sign + text);
}

/** These follow from other declarations, and change no signature. */
const unshown = ["received", "passed", "virtual", "former"];

/** A modifier is shown only if it was added or removed: `[deprecated] Exports.f: …`. */
function fsharpOf({ fsharp, modifiers = [] }: ListedMapping, changes: Sides[]): string {
  const changed = modifiers.filter(
    (modifier) =>
      !unshown.includes(modifier) &&
      changes.some(
        ({ before, after }) =>
          before && after && hasModifier(before, modifier) !== hasModifier(after, modifier),
      ),
  );
  return fsharp === null
    ? "(not bound)"
    : [...changed.map((each) => `[${each}]`), fsharp].join(" ");
}
