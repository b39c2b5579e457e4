// `imports`: changes the module or the export that a value is imported from.
//
//   imports: { draw: { name: default.draw } }   import { draw }   →   (default export).draw
import type { ImportOverride } from "../../model/overrides.js";
import {
  describeUnmatched,
  nearestPath,
  parseSelector,
  pathOf,
} from "../../model/names/symbol-paths.js";
import type { TsAccess, TsDeclaration, TsPackage, TsSource } from "../../model/ts-tree.js";
import type { OverridePlan, Overriding } from "./overriding.js";

interface Imported {
  source: TsSource;
  access?: TsAccess;
}

/** The new access of something, or undefined if the override is not about it. */
type Redirect = (access: TsAccess, path: string) => TsAccess | undefined;

/** The narrowest override wins: `Chart.draw` is applied after `Chart`, and that after `.`. */
export function overrideImports(
  source: TsPackage,
  { imports, entries }: OverridePlan,
  { problems }: Overriding,
): TsPackage {
  const isEntry = (text: string): boolean => /^\.(\/|$)/.test(text);
  const rank = (text: string): number => (isEntry(text) ? 0 : parseSelector(text).path.length);
  const ordered = Object.entries(imports).sort(([left], [right]) => rank(left) - rank(right));
  const everything = importedIn(source.declarations);
  // The accesses so far. An entry point is matched against the original ones, so two can swap
  // modules.
  const accesses = new Map(everything.map((each) => [each, each.access]));

  for (const [text, override] of ordered) {
    const specifier = entries.find(({ subpath }) => subpath === text)?.specifier;
    const current = everything.map((each) => ({ source: each.source, access: accesses.get(each) }));
    const redirect = isEntry(text)
      ? redirectEntry(specifier, override)
      : redirectValue(parseSelector(text).path, current, override);
    let isMatched = false;
    for (const each of everything) {
      const before = isEntry(text) ? each.access : accesses.get(each);
      const after = before && redirect(before, pathOf(each));
      if (after) accesses.set(each, after);
      isMatched ||= !!after;
    }
    if (isMatched) continue;
    const known = isEntry(text) ? entries.map(({ subpath }) => subpath) : everything.map(pathOf);
    const nearest = nearestPath(
      text,
      known.filter((path) => path !== text),
    );
    const wanted = isEntry(text) ? "no entry point that has values" : "no value";
    problems.push(describeUnmatched("imports", text, nearest, wanted));
  }

  const redirected = <T extends Imported>(each: T): T =>
    accesses.has(each) ? { ...each, access: accesses.get(each) } : each;
  const declarations = source.declarations.map((each): TsDeclaration => {
    if (each.kind === "alias") return each;
    return each.kind === "enum"
      ? redirected(each)
      : { ...redirected(each), members: each.members.map(redirected) };
  });
  return { ...source, declarations };
}

function importedIn(declarations: TsDeclaration[]): Imported[] {
  return declarations
    .flatMap((each): Imported[] => (each.kind === "object" ? [each, ...each.members] : [each]))
    .filter(({ access }) => access);
}

function redirectEntry(specifier: string | undefined, override: ImportOverride): Redirect {
  return (access) => {
    if (specifier === undefined || access.from !== specifier) return undefined;
    const isWhole = access.path[0] === "default" || access.path[0] === "*";
    return moved(access, override, access.path.slice(isWhole ? 1 : 0));
  };
}

/** The static members of a class and the values of a namespace move with it. */
function redirectValue(path: string, all: Imported[], override: ImportOverride): Redirect {
  const isWithin = (other: string): boolean => other === path || other.startsWith(`${path}.`);
  const within = all.filter((each) => isWithin(pathOf(each)));
  // A namespace has no access of its own, so the length of its path is taken from its values.
  const lengths = within.map((each) => {
    const steps = pathOf(each).slice(path.length).split(".").slice(1);
    return (
      (each.access?.path.length ?? 0) -
      steps.filter((step) => !/^(\[|\(\)$|new$)/.test(step)).length
    );
  });
  const length = Math.max(
    1,
    lengths.reduce((least, each) => Math.min(least, each), Infinity),
  );
  return (access, other) =>
    isWithin(other) ? moved(access, override, access.path.slice(length)) : undefined;
}

/** `rest` leads from the overridden value to this one: `["draw"]` from `Chart` to `Chart.draw`. */
function moved(
  access: TsAccess,
  { from = access.from, name }: ImportOverride,
  rest: string[],
): TsAccess {
  if (name === undefined) return { from, path: access.path, unwrapDefault: access.unwrapDefault };
  const path = [...name.split("."), ...rest];
  return { from, path: path[0] === "*" && path.length > 1 ? path.slice(1) : path };
}
