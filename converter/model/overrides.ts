import type { TsSource } from "./ts-tree.js";

/** Hand fixes for one package. Symbols go by the `path` of their mapping. */
export interface Overrides {
  /** The F# name of each. */
  rename?: Record<string, string>;
  exclude?: string[];
  opaque?: string[];
  /** By the path of a value, or by an entry point's subpath. */
  imports?: Record<string, ImportOverride>;
  /** Of two for one type, the later wins. */
  map?: TypeMap[];
}

export interface ImportOverride {
  from?: string;
  /** An export, `default` or `*`, then any members: `default.parse`. */
  name?: string;
}

export interface TypeMap {
  path: string;
  target: ExternalType;
  /** It is for all packages, so this one need not have a use for it. */
  isShared?: boolean;
  /** A preset lists more types than any package mentions. */
  isPreset?: boolean;
}

/** An F# type that Bindery does not generate. */
export interface ExternalType {
  /** With its namespace. */
  name: string;
  /** It takes this many of the TypeScript type's arguments, from the first. */
  arity: number;
  nullable?: boolean;
  nuget?: NuGetReference;
}

export interface NuGetReference {
  id: string;
  version: string;
}

/** A member that was renamed, or else excluded. The types that repeat it follow. */
export interface MemberChange {
  /** The ID of the type that has it. */
  owner: string;
  key: string;
  /** Its declaration, by which the copies in mapped types are known. */
  declaration?: string;
  renamed?: string;
}

/** What a binding's overrides mean for its dependents. Types go by ID. */
export interface OverridesForDependents {
  members: MemberChange[];
  /** Opaque and excluded types. */
  emptied: string[];
  map: [id: string, target: ExternalType][];
}

/** Something that an override left out, which the measures still count. */
export interface Omission {
  kind: "value" | "type" | "member";
  source: TsSource;
}

/** A rename, or else an exclusion, of nothing that TypeScript declares. */
export interface Unmatched {
  text: string;
  renamed?: string;
  /** The declared path that is most like it. */
  nearest?: string;
}
