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
  /** Each latest release that is not the published one, by binding ID in lower case. */
  takenBack: Map<string, TakenBack>;
  /** Why a `binding.json` is missing from `published`, by binding ID. */
  unreadable: Map<string, string>;
  /** The text of each `Extensions.fs` on the default branch, by binding ID. */
  extensions: Map<string, string>;
  /** Each binding's `tests/*.fs` on the default branch, by binding ID. */
  tests: Map<string, TextFile[]>;
  /** The blob ID of each file on the default branch, by path. */
  tree: Map<string, string>;
  branches: Branch[];
  /** What the open branches hold, by binding ID. */
  proposed: Map<string, Proposed[]>;
  backend: Backend;
}

/** A version that the default branch had until it was reverted, or its folder deleted. */
export interface TakenBack {
  id: string;
  commit: string;
  record: BindingRecord;
}

/** A binding on an open branch, whose generated files still match the checksum in its record. */
export interface Proposed {
  id: string;
  branch: Branch;
  record: BindingRecord;
  /** The blob ID of each generated file, by name. */
  blobs: Map<string, string>;
}
