import { groupBy } from "../../common/collections.js";
import { BindingError } from "../errors.js";
import { type BindingRecord, parseRecord } from "../files/binding-record.js";
import type { TextFile } from "../files/folder.js";
import { readBlobs, readTree } from "../git/objects.js";
import { readBranches } from "../git/read-branches.js";
import type { OpenOptions } from "../backends/backend.js";
import { openBackend } from "../backends/open-backend.js";
import {
  extensionsFile,
  isTestPath,
  pathInBinding,
  recordFile,
  splitBindingPath,
} from "../files/layout.js";
import type { Monorepo } from "./monorepo.js";
import { readProposed } from "./open-branches.js";
import { readTakenBack } from "./taken-back.js";

/** Reads what is published at a path or URL. A missing repository is only created by `applyPlan`. */
export async function openMonorepo(location: string, options: OpenOptions): Promise<Monorepo> {
  const backend = await openBackend(location, options);
  const { directory, defaultBranch, heads } = backend;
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
    location: backend.location,
    defaultBranch,
    base,
    published,
    takenBack: await readTakenBack(backend, { base, tree, published }),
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
    proposed: await readProposed(backend, tree, branches),
    backend,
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
