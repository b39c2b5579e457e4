import type { ChangeCounts } from "../model/plan.js";

export interface TextFile {
  /** Relative, with forward slashes. */
  path: string;
  text: string;
}

export interface FolderFile extends TextFile {
  /** Git's ID for the text. */
  blob: string;
}

/** What a binding's files depend on, besides the binding. */
export interface FolderOptions {
  /** The binding's own version. */
  version: string;
  /** A platform binding asks for no npm package. */
  platform: boolean;
  /** Whether people have put an `Extensions.fs` in the folder. */
  extensions: boolean;
  /** How it differs from the version before. */
  changes?: ChangeCounts;
}
