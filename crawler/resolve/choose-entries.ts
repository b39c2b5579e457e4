// Which entry points are bound when the manifest names none, and what is said of the others.
import { groupBy, sortBy } from "../../common/collections.js";
import type { EntryPoint } from "../../common/typings.js";

export interface Candidate extends Pick<EntryPoint, "subpath" | "isSecondary"> {
  /** The wildcard that matches it. Absent if `exports` or the manifest names it. */
  pattern?: string;
}

export interface Choice<T> {
  entries: T[];
  leftOut: string[];
  /** Sentences whose subject is the package. */
  remarks: string[];
}

/** Only a folder counts: `./locale/es` is Spanish. */
const buildFolder = /\/(dist|build|lib|src|esm?|cjs|umd|types)\//;
const privateName = /\/(_|(internals?|private|unsafe)([/.-]|$))/;
const namesShown = 5;

export function chooseEntries<T extends Candidate>(
  named: T[],
  matched: T[],
  limit: number,
): Choice<T> {
  const isInternal = ({ subpath }: T): boolean =>
    buildFolder.test(subpath) || privateName.test(subpath);
  const shallow = withinLimit(named, limit);
  const folders = foldersBelow(shallow, named).filter((each) => !isInternal(each));
  const fitting = shallow.length + folders.length <= limit ? folders : [];
  const kept = [...shallow, ...fitting.map((each) => ({ ...each, isSecondary: true }))];
  const offered = matched.filter((each) => !isInternal(each));
  const added = wholeLevels(offered, limit - named.length);
  const entries = [...kept, ...offered.filter((each) => added.has(each))];
  const bound = new Set(entries.map(({ subpath }) => subpath));
  const without = (all: T[]): T[] => all.filter(({ subpath }) => !bound.has(subpath));
  const isRootAlone = kept.length === 1 && kept[0]?.subpath === ".";
  const remarks = [
    kept.length < named.length &&
      `has ${named.length} entry points, over the limit of ${limit}, so only ${isRootAlone ? "the root is" : `${kept.length} are`} bound. Left out: ${some(without(named))}. Choose others with "entries" in the manifest, or --entries.`,
    describeLeftOut(without(offered), `they are over the limit of ${limit} entry points`),
    describeLeftOut(matched.filter(isInternal), "they are internal files"),
  ].filter((remark) => remark !== false);
  const leftOut = without([...named, ...matched]).map(({ subpath }) => subpath);
  return { entries, leftOut, remarks };
}

const depthOf = ({ subpath }: Candidate): number => subpath.split("/").length;

// Over the limit, all subpaths of a depth go together: every `./a/b`, then every `./a`. So a new
// subpath in the next release cannot take the place of another one of its depth.
function withinLimit<T extends Candidate>(all: T[], limit: number): T[] {
  if (all.length <= limit) return all;
  const sorted = all.toSorted((a, b) => depthOf(a) - depthOf(b));
  const tooDeep = Math.min(...sorted.slice(limit).map(depthOf));
  const shallow = all.filter((entry) => depthOf(entry) < tooDeep);
  return shallow.length > 0 ? shallow : sorted.slice(0, limit);
}

// Where a package names each of its files, people import the folders: `./core`, not `./core/table`.
function foldersBelow<T extends Candidate>(kept: T[], all: T[]): T[] {
  const depth = Math.max(...kept.map(depthOf)) + 1;
  const parents = new Set(
    all
      .filter((each) => depthOf(each) > depth)
      .map(({ subpath }) => subpath.split("/", depth).join("/")),
  );
  return all.filter(({ subpath }) => parents.has(subpath));
}

// A level is what one pattern matches at one depth. The shallowest and smallest come first, so a
// thousand icons do not cost a package its three other subpaths.
function wholeLevels<T extends Candidate>(matches: T[], room: number): Set<T> {
  const levels = sortBy(
    groupBy(matches, (each) => `${depthOf(each)} ${each.pattern ?? ""}`),
    ([key]) => key,
  )
    .map(([, level]) => level)
    .sort((a, b) => depthOf(a[0]) - depthOf(b[0]) || a.length - b.length);
  const taken = new Set<T>();
  const cut = new Set<string | undefined>();
  for (const level of levels) {
    const [{ pattern }] = level;
    if (cut.has(pattern) || taken.size + level.length > room) cut.add(pattern);
    else for (const each of level) taken.add(each);
  }
  return taken;
}

export function describeLeftOut(matches: Candidate[], reason: string): string | false {
  const patterns = Array.from(
    groupBy(matches, ({ pattern }) => pattern),
    ([pattern = "", all]) => `${all.length} of "${pattern}" (${some(all)})`,
  );
  return (
    patterns.length > 0 &&
    `has subpaths that are left out because ${reason}: ${patterns.join("; ")}. "entries" in the manifest, or --entries, takes a subpath or a pattern.`
  );
}

function some(all: Candidate[]): string {
  const names = all.slice(0, namesShown).map(({ subpath }) => subpath);
  return names.join(", ") + (all.length > namesShown ? ` and ${all.length - namesShown} more` : "");
}
