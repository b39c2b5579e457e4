// What the build hands to the pages. The browser's code shares this file, so it imports nothing.

export type PageData = CataloguePage | BindingPage | PlaygroundPage;

export interface CommonPageData {
  /** The relative path from the page to the site's root: empty, or `../`. */
  root: string;
  binderyVersion: string;
  /** The monorepo on the web. */
  repositoryUrl?: string;
}

export interface CataloguePage extends CommonPageData {
  page: "catalogue";
  bindings: BindingSummary[];
  unreadable: Unreadable[];
}

export interface BindingPage extends CommonPageData {
  page: "binding";
  binding: BindingSummary & BindingDetails;
  /** The bindings that it references, and those that reference it. */
  references: BindingLink[];
  dependents: BindingLink[];
  /** The scripts that hold its mappings, in order. */
  parts: string[];
  folderUrl?: string;
}

export interface PlaygroundPage extends CommonPageData {
  page: "playground";
  /** The script that holds the worker's source. */
  converter: string;
  /** The repository that takes bug reports. */
  issuesUrl?: string;
}

export interface Share {
  kept: number;
  total: number;
}

export interface BindingSummary {
  id: string;
  version: string;
  /** Relative to the site's root. */
  href: string;
  /** The npm package, or the ID of a platform binding. */
  title: string;
  description: string;
  platform: boolean;
  npm: { name: string; version: string };
  values: Share;
  members: Share;
  fidelity: Share;
  /** The package's own examples that compile. Its total is 0 if none was checked. */
  examples: Share;
  lossCount: number;
  mappingCount: number;
}

export interface BindingDetails {
  npmUrl: string;
  sourceUrl?: string;
  license?: string;
  compiler?: string;
  install: string[];
  /** Shown if there is no example. */
  usage: string[];
  shownExamples: { credit: string; fsharp: string }[];
  losses: { kind: string; count: number; meaning: Prose[] }[];
  releases: Release[];
}

export type BindingLink = Pick<BindingSummary, "href" | "title">;

export interface Unreadable {
  id: string;
  error: string;
}

export interface Release {
  title: string;
  body: Prose[];
}

/** Markdown, reduced to text and a few harmless elements. */
export type Prose =
  | string
  | { tag: "p" | "ul" | "ol" | "li" | "strong" | "em" | "code" | "pre"; children: Prose[] }
  | { tag: "a"; href: string; children: Prose[] };

/** A mapping. `path` and `typescript` are null where they repeat those of the row before. */
export type PackedMapping = [
  path: string | null,
  typescript: string | null,
  kind: string,
  fsharp: string | null,
  losses: string[],
  modifiers?: string[],
  from?: string,
];
