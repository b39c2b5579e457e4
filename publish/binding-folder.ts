import type { Candidate } from "./request.js";

export interface TextFile {
  /** Relative, with forward slashes. */
  path: string;
  text: string;
}

export interface FolderOptions {
  /** The binding's own version. 1.0.0 unless given. */
  version?: string;
  /** A platform binding asks for no npm package. */
  platform?: boolean;
  /** Whether people have put an `Extensions.fs` in the folder. */
  extensions?: boolean;
}

/** A binding's generated files, relative to its folder, which must be named after its ID. */
export declare function bindingFolder(candidate: Candidate, options?: FolderOptions): TextFile[];

/** The files that go beside the bindings' folders. */
export declare function sharedBuildFiles(): TextFile[];
