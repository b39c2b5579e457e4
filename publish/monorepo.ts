import { groupBy } from "./collections.js";
import { BindingError, RepositoryError } from "./errors.js";
import { type BindingRecord, parseRecord } from "./files/binding-record.js";
import type { TextFile } from "./files/folder.js";
import { readBlobs, readTree } from "./git/objects.js";
import { type Branch, readBranches } from "./git/read-branches.js";
import type { Host, OpenOptions } from "./hosts/host.js";
import { openHost } from "./hosts/open-host.js";
import {
  extensionsFile,
  isTestPath,
  pathInBinding,
  recordFile,
  splitBindingPath,
} from "./layout.js";
import { type Proposed, readProposed } from "./proposed.js";

/** The repository as it was when it was opened. Open it again for each run. */
export interface Monorepo {
  /** An absolute path, or the URL. */
  location: string;
  defaultBranch: string;
  /** The default branch's commit. Null when there is none yet. */
  base: string | null;
  /** Each `binding.json` on the default branch, by binding ID. */
  published: Map<string, BindingRecord>;
  /** Why a `binding.json` is missing from `published`, by binding ID. */
  unreadable: Map<string, string>;
  /** The text of each `Extensions.fs` on the default branch, by binding ID. */
  extensions: Map<string, string>;
  /** Each binding's `tests/*.fs` on the default branch, by binding ID. */
  tests: Map<string, TextFile[]>;
  /** Each file on the default branch, with the ID of its content. */
  tree: Map<string, string>;
  branches: Branch[];
  /** What the open branches hold, by binding ID. */
  proposed: Map<string, Proposed[]>;
  host: Host;
}

export type { OpenOptions };

/** Reads what is published at a path or URL. A missing repository is only created by `applyPlan`. */
export async function openMonorepo(location: string, options: OpenOptions): Promise<Monorepo> {
  if (location.trim() === "") throw new RepositoryError("The repository's path is empty.");
  const host = await openHost(location, options);
  const { directory, defaultBranch, heads } = host;
  const base = heads.find((head) => head.name === defaultBranch)?.tip ?? null;
  const tree = base === null ? new Map<string, string>() : await readTree(directory, base);

  const published = new Map<string, BindingRecord>();
  const unreadable = new Map<string, string>();
  const read = (isWanted: (file: string) => boolean): Promise<BindingFile[]> =>
    readFromEachBinding(directory, tree, isWanted);
  for (const { id, text } of await read((file) => file === recordFile)) {
    try {
      published.set(id, parseRecord(pathInBinding(id, recordFile), text));
    } catch (error) {
      if (!(error instanceof BindingError)) throw error;
      unreadable.set(id, error.message);
    }
  }
  const written = await read((file) => file === extensionsFile || isTestPath(file));
  const branches = base === null ? [] : await readBranches(directory, heads, base, tree);
  return {
    location: host.location,
    defaultBranch,
    base,
    published,
    unreadable,
    extensions: new Map(
      written.flatMap(({ id, path, text }) => (path === extensionsFile ? [[id, text]] : [])),
    ),
    tests: groupBy(
      written.filter(({ path }) => isTestPath(path)),
      ({ id }) => id,
    ),
    tree,
    branches,
    proposed: await readProposed(host, tree, branches),
    host,
  };
}

interface BindingFile extends TextFile {
  id: string;
}

async function readFromEachBinding(
  directory: string,
  tree: Map<string, string>,
  isWanted: (file: string) => boolean,
): Promise<BindingFile[]> {
  const found = [...tree].flatMap(([path, blob]) => {
    const place = splitBindingPath(path);
    return place && isWanted(place.file) ? [{ ...place, blob }] : [];
  });
  const texts = await readBlobs(
    directory,
    found.map(({ blob }) => blob),
  );
  return found.map(({ id, file }, index) => ({ id, path: file, text: texts[index] ?? "" }));
}
