import type { Binding } from "../../converter/model/binding.js";
import type { CompiledExample, LostExample } from "../../converter/model/examples.js";
import type { ReviewSettings } from "./review-settings.js";

/** The results of a run, to be published. A binding that it does not mention is left as it is. */
export interface PublishRequest extends ReviewSettings {
  /** The prefix that all IDs share: `Bindery`. */
  prefix: string;
  /** The Es, Dom and Node bindings. Creating the monorepo commits them on the default branch. */
  platform: Candidate[];
  packages: Candidate[];
  failures: Failure[];
  /**
   * The ID of every package in the manifest, also those that this run left out. When it is given,
   * any other binding counts as dropped: it is reported, and its open branch is removed.
   */
  listed?: string[];
  /** Problems with the overrides for all packages, which every report repeats. */
  overrideProblems?: string[];
}

/** A converted binding without its link table, which is large and is kept as text in `links`. */
export type BindingContents = Omit<Binding, "linkTable">;

/** A binding that is ready to be published. */
export interface Candidate {
  binding: BindingContents;
  /** For a platform binding, the package that its typings came from. */
  npm: NpmFacts;
  /** The text of `links.json`. Only the platform publishes it, so that later runs need not convert it. */
  links?: string;
  /** The package's own examples that compile. Absent when there are none. */
  examples?: CompiledExample[];
  lostExamples?: LostExample[];
  /** A hash of every input that affects the output. */
  fingerprint: string;
  inputs?: Inputs;
  crawl?: CrawlTrace;
  /** The compiler that accepted it, in words for a reviewer. Null when none was run. */
  compiler: string | null;
  /** Hand-written files in its folder that do not compile, although the binding does. */
  brokenFiles?: BrokenFile[];
  /** Warnings from the crawler and the compiler. The converter's are in `binding`. */
  warnings?: string[];
  /** Filled in by the planner, which alone knows the versions. */
  shipsWith?: ShipsWith;
  /**
   * The checksum of its folder on the default branch. Set if the conversion was skipped because
   * that folder is up to date. `binding` then has no files or mappings, and there are no `links`
   * or `examples`.
   */
  asPublished?: string;
  /** Like `asPublished`, for a folder on an open branch. */
  asProposed?: string;
}

/** Lets a later run tell from registry metadata alone that a crawl would find the same typings. */
export interface CrawlTrace {
  /** Each registry lookup that the crawl made: `release shapes ^1.0.0`. */
  lookups: string[];
  /** A hash of the request, the results of the lookups and the crawler's code. */
  hash: string;
  /** The packages in the manifest that the typings import, directly or not. */
  dependencies: string[];
}

/** What goes into a binding's NuGet package without showing in its generated files. */
export interface ShipsWith {
  /** A hash of `Extensions.fs`. */
  extensions?: string;
  /** The major version of each binding that it references. */
  majors: Record<string, number>;
}

/**
 * A binding's inputs other than its typings, kept apart so that a report can name a change's cause.
 */
export interface Inputs {
  /** A hash of the converter's code. */
  converter: string;
  /** A hash of the versions of the platform's typings. */
  platform: string;
  /** A hash of the package's settings in the manifest, and those of the bindings that it links to. */
  manifest: string;
  /** The bound entry points: `.`, `./locale`. */
  entries: string[];
}

export interface BrokenFile {
  /** `Extensions.fs` or `tests/Smoke.fs`. */
  file: string;
  /** The compiler's messages, each with its line. */
  errors: string[];
}

export interface NpmFacts {
  name: string;
  version: string;
  /** The npm range that Femto may install from: `^5.3.0`. */
  range: string;
  /** Every package that typings were read from. */
  sources: Source[];
  description?: string;
  license?: string;
  /** The registry's notice, if this release is deprecated. */
  deprecated?: string;
  /** `repository.url` of package.json, in any of its usual forms. */
  repository?: string;
}

export interface Source {
  name: string;
  version: string;
  /** Absent for typings that did not come from a registry. */
  integrity?: string;
}

/** A package that could not be fetched, converted or compiled. */
export interface Failure {
  id: string;
  name: string;
  version?: string;
  error: string;
}
