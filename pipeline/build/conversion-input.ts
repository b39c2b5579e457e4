import { hasExampleTag, type Typings } from "../../common/typings.js";
import type { CompiledExample } from "../../converter/model/examples.js";
import type { PackageMetadata } from "../../crawler/registry/release.js";
import type { CrawlTrace, NpmFacts, Source } from "../../publish/publish.js";
import type { PackageSettings } from "./convert-worker.js";
import type { TempFiles, JsonFile } from "../temp-files.js";

/** The namespace of a binding that comes from no manifest. */
export const defaultPrefix = "Bindery";

/** Typings from a registry or from the disk. Only the registry's have an integrity hash. */
export interface LoadedTypings {
  typings: Typings;
  /** Every package that typings were read from. */
  sources: Source[];
  metadata: PackageMetadata;
  /** The packages of a manifest that the typings import. Empty when there is no manifest. */
  dependencies: string[];
  warnings: string[];
}

/** A package that is ready to be converted, with its typings in a file to save memory. */
export interface ConversionInput {
  typings: JsonFile<Typings>;
  npm: NpmFacts;
  subpaths: string[];
  /** Absent for typings that no manifest lists. */
  crawl?: CrawlTrace;
  settings: PackageSettings;
  /** False if it has neither a README nor an `@example`. */
  mayHaveExamples: boolean;
  /** The examples that compiled with the version before. */
  earlierExamples?: CompiledExample[];
}

export async function prepareInput(
  loaded: LoadedTypings,
  tempFiles: TempFiles,
  settings: PackageSettings = {},
): Promise<ConversionInput> {
  const { typings, sources, metadata } = loaded;
  const { name, version, entries } = typings;
  return {
    typings: await tempFiles.write(typings),
    npm: { ...metadata, name, version, range: `^${version}`, sources },
    subpaths: entries.map(({ subpath }) => subpath),
    settings,
    mayHaveExamples: typings.readme !== undefined || hasExampleTag(typings),
  };
}
