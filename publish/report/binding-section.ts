import type { MappingChange } from "../diff/diff-mappings.js";
import type { ListedMapping } from "../files/api-listing.js";
import type { Change, Update } from "../planning/change.js";
import { blocks, code, folded } from "./markdown.js";
import { lossList, measuresTable, packageLinks } from "./overview.js";

/** The part of a report about one binding, with at most `limit` items in each list. */
export function bindingSection(change: Change, limit: number): string {
  const { binding, npm, compiler, update } = change;
  const compiled = compiler === null ? "**Not compiled.**" : `Compiled by ${code(compiler)}.`;
  return blocks(
    `Binds ${packageLinks(npm)}. ${compiled}`,
    update ? updateDetails(change, update, limit) : newDetails(change, limit),
    folded("Warnings", binding.warnings, limit, code),
  );
}

function newDetails({ binding: { mappings, measures } }: Change, limit: number): string {
  const bound = (kind: ListedMapping["kind"]): ListedMapping[] =>
    mappings.filter((mapping) => mapping.kind === kind && mapping.fsharp !== null);
  const unbound = mappings.filter((mapping) => mapping.fsharp === null);
  const lossy = mappings.filter((mapping) => mapping.fsharp !== null && mapping.losses.length > 0);
  return blocks(
    measuresTable({ "This version": measures }),
    lossList(measures),
    folded("Values", bound("value"), limit, fsharp),
    folded("Types", bound("type"), limit, fsharp),
    folded("Not bound", unbound, limit, mappingItem),
    folded("Bound with a loss", lossy, limit, mappingItem),
  );
}

function updateDetails(change: Change, { previous, diff }: Update, limit: number): string {
  const { added, removed, changed } = diff;
  const worse = changed.filter((item) => item.lossesGained.length > 0 || isNoLongerBound(item));
  const regressions = new Set(worse);
  const others = changed.filter((item) => !regressions.has(item));
  // A list may be cut short, so the changes that can break a caller lead it.
  others.sort((a, b) => Number(isRetyped(b)) - Number(isRetyped(a)));
  const files = change.edits.map((edit) => edit.path.split("/").slice(2).join("/"));
  return blocks(
    measuresTable({ Before: previous.measures, After: change.binding.measures }),
    folded("Changed for the worse", worse, limit, changeItem),
    folded("Removed", removed, limit, mappingItem),
    folded("Changed", others, limit, changeItem),
    folded("Added", added, limit, mappingItem),
    added.length + removed.length + changed.length === 0 &&
      folded("Files that differ", files, limit, code),
  );
}

const isRetyped = ({ before, after }: MappingChange): boolean =>
  before.fsharp !== null && before.fsharp !== after.fsharp;

const isNoLongerBound = (item: MappingChange): boolean =>
  isRetyped(item) && item.after.fsharp === null;

const fsharp = (mapping: ListedMapping): string =>
  mapping.fsharp === null ? "not bound" : code(mapping.fsharp);

const interop = (mapping: ListedMapping): string =>
  mapping.interop === undefined ? "none" : code(mapping.interop);

function mappingItem(mapping: ListedMapping): string {
  return item(mapping.path, [
    `TypeScript: ${code(mapping.typescript)}`,
    `F#: ${fsharp(mapping)}`,
    ...losses("Losses", mapping.losses),
  ]);
}

function changeItem({ before, after, lossesGained, lossesMended }: MappingChange): string {
  const compare = (
    label: string,
    key: "typescript" | "fsharp" | "interop",
    print: (mapping: ListedMapping) => string,
  ): string[] =>
    before[key] === after[key]
      ? [`${label}: ${print(after)}`]
      : [`${label} before: ${print(before)}`, `${label} after: ${print(after)}`];
  return item(after.path, [
    ...compare("TypeScript", "typescript", (mapping) => code(mapping.typescript)),
    ...compare("F#", "fsharp", fsharp),
    ...(before.interop === after.interop ? [] : compare("Interop", "interop", interop)),
    ...losses("Losses gained", lossesGained),
    ...losses("Losses mended", lossesMended),
  ]);
}

function losses(label: string, kinds: string[]): string[] {
  return kinds.length === 0 ? [] : [`${label}: ${[...new Set(kinds)].map(code).join(", ")}`];
}

function item(path: string, details: string[]): string {
  return [code(path), ...details].join("\n  - ");
}
