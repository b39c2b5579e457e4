import type { LinkTable } from "./link-table.js";
import type { LossKind } from "./losses.js";
import type { Origin } from "./origin.js";
import type { NuGetReference } from "./overrides.js";

/** The converter's output. Plain JSON, so it can cross threads and be cached. */
export interface Binding {
  /** The F# namespace, assembly name and NuGet ID. */
  id: string;
  /** In compile order. */
  files: GeneratedFile[];
  /** Sorted by `path`, then by `fsharp`. */
  mappings: Mapping[];
  /** IDs of the bindings whose types this one names. */
  references: string[];
  /** The packages of the mapped types that it names. Absent when there are none. */
  nuget?: NuGetReference[];
  /** What a dependent's conversion needs in order to refer to this binding. */
  linkTable: LinkTable;
  measures: Measures;
  /** Problems that belong to no mapping, such as an import that did not resolve. */
  warnings: string[];
  overrides?: OverrideOutcome;
}

export interface OverrideOutcome {
  /** Overrides that match nothing or cannot be applied, each with its likely fix. */
  problems: string[];
  /** The full names of the F# types that `map` put in the binding. */
  mappedTypes: string[];
  /** Entries for all packages that match nothing here. Another package may have a use for them. */
  idleMaps: IdleMap[];
}

export interface IdleMap {
  path: string;
  nearest?: string;
}

export interface GeneratedFile {
  name: string;
  text: string;
  /** Sorted by line. A span reaches to the next one. */
  spans: OriginSpan[];
}

export interface OriginSpan {
  /** One-based line in the F# file. */
  line: number;
  origin: Origin;
}

/** One form of a declaration in `api.json`. Overloads share a `path`. */
export interface Mapping {
  path: string;
  kind: "value" | "type" | "member";
  typescript: string;
  /** `Exports.valid: version: string -> string option`. Null when nothing is bound. */
  fsharp: string | null;
  /** How the member reaches JavaScript, when an attribute says so: `Import("valid", "semver")`. */
  interop?: string;
  modifiers?: Modifier[];
  /** The dependency that declares it, or `platform`. Absent when the package does. */
  from?: string;
  /** A digest of its documentation. */
  doc?: string;
  losses: LossKind[];
}

/**
 * What a signature does not show. Every value is static. `derived` marks what Bindery adds to the
 * declared members: factories, conversions, further overloads and input types. `received` and `passed`
 * mark a type whose values go only to callers, or come only from them. `former` marks an abbreviation
 * that publishing adds, for a name that the last version had.
 */
export type Modifier =
  | ("static" | "abstract" | "virtual" | "not-null" | "derived" | "deprecated" | "internal")
  | ("received" | "passed" | "former");

export interface Measures {
  /** Exported values that are bound. */
  values: Share;
  /** Entry points that are bound. Absent when none is left out. */
  entryPoints?: Share;
  /** Members that are bound. */
  members: Share;
  /** Type positions that keep a type. */
  fidelity: Share;
  /** The package's own examples that compile as F#. Absent when nothing was compiled. */
  examples?: ExampleShare;
  losses: Partial<Record<LossKind, number>>;
}

export interface ExampleShare extends Share {
  /** Of those that are not kept, the ones with syntax that has no translation. The rest are refused. */
  untranslated: number;
}

export interface Share {
  kept: number;
  total: number;
}
