import type { ChangeCounts } from "../model/plan.js";

export interface TextFile {
  /** Relative, with forward slashes. */
  path: string;
  text: string;
}

export interface FolderFile extends TextFile {
  /** Git's blob ID for the text. */
  blob: string;
}

/** What a binding's files depend on, besides the binding. */
export interface FolderOptions {
  /** The binding's own version. */
  version: string;
  /** A platform binding asks for no npm package. */
  platform: boolean;
  /** Whether the folder has a hand-written `Extensions.fs`. */
  extensions: boolean;
  /** How it differs from the version before. */
  changes?: ChangeCounts;
}
