import { typesName } from "../../common/types-packages.js";
import type { BindingRecord } from "../files/binding-record.js";
import type { Candidate, Inputs, NpmFacts, Source } from "../model/request.js";

/** What a binding was made from. */
export interface Provenance {
  npm: Pick<NpmFacts, "name" | "version" | "license" | "deprecated">;
  sources: Source[];
  inputs?: Inputs;
  /** The packages in the manifest that its typings import. */
  dependencies?: string[];
  /** No app installs the packages that a platform binding comes from. */
  platform?: boolean;
}

export function provenanceOf(
  made: BindingRecord | Pick<Candidate, "npm" | "inputs" | "crawl">,
): Provenance {
  const { npm, inputs, crawl } = made;
  const dependencies = crawl?.dependencies;
  return "sources" in made
    ? { npm, inputs, dependencies, sources: made.sources, platform: made.platform }
    : { npm, inputs, dependencies, sources: made.npm.sources };
}

/** The subpaths that only `one` binds. None if either side does not say. */
export function entriesOnlyIn(one: Provenance, other: Provenance): string[] {
  const theirs = other.inputs?.entries;
  return theirs ? (one.inputs?.entries ?? []).filter((entry) => !theirs.includes(entry)) : [];
}

/** The paths of `./units/mass` start with `units/mass:`. */
export function entryOf(path: string): string {
  return `./${path.slice(0, Math.max(0, path.indexOf(":")))}`;
}

/** Whether `source` is the package, or its `@types`. */
export function isTypedBy(name: string, source: string | undefined): boolean {
  return source === name || source === typesName(name);
}
