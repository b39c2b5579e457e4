import type { Binding } from "./binding.js";
import type { LinkTable } from "./lower/link-table.js";
import type { PlatformTypings, Typings } from "./typings.js";

export interface ConvertOptions {
  /** The binding's F# namespace: `Bindery.Chalk`. */
  id: string;
  /** The prefix that all bindings of the monorepo share: `Bindery`. */
  prefix: string;
  /** Pass the same object each time: its parsed files are cached by identity. */
  platform: PlatformTypings;
  /**
   * The tables of the platform and of every listed dependency, direct or not, dependencies first.
   * With none, the result is a single file that needs only Fable.Core.
   */
  links: LinkTable[];
}

/** In dependency order. Their IDs are `<prefix>.Es`, `<prefix>.Dom` and `<prefix>.Node`. */
export type PlatformPart = "Es" | "Dom" | "Node";

/** Throws an `Error` with a message for users when the typings give nothing to bind. */
export declare function convert(typings: Typings, options: ConvertOptions): Binding;

export declare function convertPlatform(part: PlatformPart, options: ConvertOptions): Binding;
