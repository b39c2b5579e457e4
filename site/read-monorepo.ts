import type { CompiledExample } from "../converter/model/examples.js";
import { BindingError, RepositoryError } from "../publish/errors.js";
import { type ListedMapping, parseListing } from "../publish/api/listing.js";
import { type BindingRecord, parseRecord } from "../publish/files/binding-record.js";
import { parseExamples } from "../publish/files/examples-file.js";
import { sourceUrl } from "../publish/files/package-metadata.js";
import { askGit } from "../publish/git/git.js";
import { readBlobs, readTree } from "../publish/git/objects.js";
import { findRepository } from "../publish/git/find-repository.js";
import { openBackend } from "../publish/backends/open-backend.js";
import {
  branchPrefix,
  changelogFile,
  examplesFile,
  listingFile,
  pathInBinding,
  recordFile,
  splitBindingPath,
} from "../publish/files/layout.js";

export interface PublishedBinding {
  id: string;
  record: BindingRecord;
  mappings: ListedMapping[];
  changelog: string;
  examples: CompiledExample[];
}

/** The default branch of a monorepo. */
export interface Published {
  ids: string[];
  /** One at a time, since a listing can be large. Throws a `BindingError` for a damaged one. */
  read: (id: string) => Promise<PublishedBinding>;
  defaultBranch: string;
  /** Whether Bindery has proposed anything on a branch. */
  hasBranches: boolean;
  webUrl?: string;
}

const shownFiles = [recordFile, listingFile, changelogFile, examplesFile];
const bindingId = /^[\p{L}_][\p{L}\p{N}_.-]*$/u;

export async function readMonorepo(location: string, cacheDir: string): Promise<Published> {
  const backend = await openBackend(location, { cacheDir, readOnly: true });
  const { directory, defaultBranch, heads } = backend;
  if (heads.length === 0 && !(await findRepository(directory)))
    throw new RepositoryError(`There is no monorepo at ${location}. "bindery run" creates one.`);
  const tip = heads.find(({ name }) => name === defaultBranch)?.tip;
  const tree = tip === undefined ? new Map<string, string>() : await readTree(directory, tip);
  const shown = [...tree].flatMap(([path, blob]) => {
    const place = splitBindingPath(path);
    return place && shownFiles.includes(place.file) ? [{ ...place, blob }] : [];
  });
  await backend.prefetch?.(shown.map(({ blob }) => blob));

  async function read(id: string): Promise<PublishedBinding> {
    // It becomes a file name and part of an address.
    if (!bindingId.test(id)) throw new BindingError(`${JSON.stringify(id)} is not a NuGet ID.`);
    const files = shown.filter((each) => each.id === id);
    const blobs = files.map(({ blob }) => blob);
    const texts = await readBlobs(directory, blobs);
    const textOf = (name: string): string | undefined =>
      texts[files.findIndex(({ file }) => file === name)];
    const parsed = <T>(name: string, parse: (path: string, text: string) => T): T => {
      const [path, text] = [pathInBinding(id, name), textOf(name)];
      if (text !== undefined) return parse(path, text);
      throw new BindingError(`${path} is missing. Restore it from the git history.`);
    };
    return {
      id,
      record: parsed(recordFile, parseRecord),
      mappings: parsed(listingFile, parseListing).mappings,
      changelog: textOf(changelogFile) ?? "",
      examples: textOf(examplesFile) === undefined ? [] : parsed(examplesFile, parseExamples),
    };
  }

  const origin = await askGit(directory, ["config", "--get", "remote.origin.url"]);
  return {
    ids: [
      ...new Set(
        shown.filter(({ file }) => file === recordFile || file === listingFile).map(({ id }) => id),
      ),
    ],
    read,
    defaultBranch,
    hasBranches: heads.some(({ name }) => name.startsWith(branchPrefix)),
    // An origin without a colon is a local path, and `a/b` would be taken for a GitHub repository.
    webUrl: origin?.includes(":") ? sourceUrl({ repository: origin }) : undefined,
  };
}
