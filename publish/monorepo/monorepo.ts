import type { Backend } from "../backends/backend.js";
import type { BindingRecord } from "../files/binding-record.js";
import type { TextFile } from "../files/folder.js";
import type { Branch } from "../git/read-branches.js";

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
  backend: Backend;
}

/** A binding whose generated files, once its branch is merged, are those that a run wrote. */
export interface Proposed {
  id: string;
  branch: Branch;
  record: BindingRecord;
  /** The ID of each generated file, by name. */
  blobs: Map<string, string>;
}
