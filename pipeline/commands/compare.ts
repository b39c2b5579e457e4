import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import semver from "semver";
import { bindingId } from "../../common/binding-id.js";
import { parseExamples } from "../../publish/files/examples-file.js";
import type { Candidate } from "../../publish/publish.js";
import { hashOf } from "../../common/cache/cache.js";
import { cached } from "../../common/collections.js";
import { decodeText } from "../../common/decode-text.js";
import { type BindingVersion, diffBindings } from "../../publish/diff/diff.js";
import { diffUpdate, type UpdateDiff } from "../../publish/diff/former-names/diff-update.js";
import { provenanceOf } from "../../publish/diff/provenance.js";
import { BindingError } from "../../publish/errors.js";
import { type Listing, listingOf, parseListing } from "../../publish/api/listing.js";
import { parseRecord } from "../../publish/files/binding-record.js";
import { examplesFile, listingFile, recordFile } from "../../publish/files/layout.js";
import type { ReportedBinding, Update } from "../../publish/report/reported-binding.js";
import { UsageError } from "../../common/errors.js";
import { type Build, publishable } from "../build/build.js";
import { buildPlatform, type Platform } from "../build/build-platform.js";
import { buildTypings } from "../build/build-typings.js";
import { type BuildOptions, resolveSettings, type Settings } from "../settings.js";
import { defaultPrefix as prefix, type LoadedTypings } from "../build/conversion-input.js";
import { loadTypings } from "./load-typings.js";
import { withBuildContext } from "../build/build-context.js";

export type Comparison = ReportedBinding & { update: Update & UpdateDiff };

/** One of the two versions that are compared. */
export type Side = ReportedBinding &
  Pick<BindingVersion, "listing"> &
  Pick<Candidate, "inputs" | "crawl" | "examples"> & {
    /** The listings of the bindings that it may reference, as far as they are at hand. */
    references?: Listing[];
  };

export interface DiffOptions extends BuildOptions {
  /** The entry points of each side that is a package. */
  entries?: string[];
}

/** Each of `old` and `next` is a binding's folder, or anything that `loadTypings` takes. */
export async function compare(
  old: string,
  next: string,
  options: DiffOptions = {},
): Promise<Comparison> {
  const newSource = readFolder(next) ?? (await loadTypings(next, undefined, options.entries));
  const name = "typings" in newSource ? newSource.typings.name : newSource.npm.name;
  // A file's module is named after the file. With two names, every import would count as changed.
  const isFile = statSync(old, { throwIfNoEntry: false })?.isFile();
  const oldSource =
    readFolder(old) ?? (await loadTypings(old, isFile ? name : undefined, options.entries));
  return compareSides(...(await toSides(oldSource, newSource, resolveSettings(options))));
}

/** A folder already has the former names that it will ever have, so by default it gets no more. */
export function compareSides(
  before: Side,
  after: Side,
  getsFormerNames = after.version === undefined,
): Comparison {
  const versionOf = (side: Side): BindingVersion => ({
    ...provenanceOf(side),
    listing: side.listing,
  });
  const references = before.references ?? after.references ?? [];
  const sides = [versionOf(before), versionOf(after), references] as const;
  const diff = getsFormerNames
    ? diffUpdate(...sides)
    : { ...diffBindings(...sides), formerNames: [] };
  const previous = { version: before.version, npm: before.npm, measures: before.binding.measures };
  const isUnreleased = after.version === undefined || after.version === before.version;
  const hasChanged = diff.entries.length > 0 || diff.counts.bump !== "patch";
  const version =
    isUnreleased && hasChanged && before.version
      ? (semver.inc(before.version, diff.counts.bump) ?? undefined)
      : after.version;
  return { ...after, version, update: { ...diff, previous, files: [], newMajors: [] } };
}

const platformListings = new WeakMap<Platform, Listing[]>();

export function sideOf(build: Build & { candidate: Candidate }, platform?: Platform): Side {
  const [candidate = build.candidate] = publishable([build]);
  const listingsOf = ({ builds }: Platform): Listing[] =>
    builds.flatMap((part) => (part.candidate ? listingOf(part.candidate.binding) : []));
  const references = platform && cached(platformListings, platform, () => listingsOf(platform));
  return { ...candidate, id: build.id, listing: listingOf(candidate.binding), references };
}

/** Gives nothing if `folder` is not that of a binding. */
function readFolder(folder: string): Side | undefined {
  if (![listingFile, recordFile].some((file) => existsSync(join(folder, file)))) return undefined;
  const read = <T>(file: string, parse: (path: string, text: string) => T): T => {
    const path = join(folder, file);
    if (!existsSync(path))
      throw new UsageError(`${folder} has no ${file}, so it is no whole binding.`);
    try {
      return parse(path, decodeText(readFileSync(path)));
    } catch (error) {
      throw error instanceof BindingError ? new UsageError(error.message) : error;
    }
  };
  const listing = read(listingFile, parseListing);
  const { version, npm, sources, inputs, crawl, measures, compiler, notes } = read(
    recordFile,
    parseRecord,
  );
  const binding = { mappings: listing.mappings, measures, warnings: notes?.converter ?? [] };
  const id = /^[\w.-]+$/.test(listing.id) ? listing.id : basename(resolve(folder));
  const examples = existsSync(join(folder, examplesFile))
    ? read(examplesFile, parseExamples)
    : undefined;
  return {
    id,
    version,
    npm: { ...npm, sources },
    inputs,
    crawl,
    listing,
    references: readNeighbours(folder),
    binding,
    compiler,
    examples,
    warnings: notes?.others,
  };
}

/** In a monorepo, the bindings that one references are in the folders beside it. */
function readNeighbours(folder: string): Listing[] | undefined {
  const listings: Listing[] = [];
  const folders = new Set([resolve(folder)]);
  for (const each of folders) {
    const read = <T>(file: string, parse: (path: string, text: string) => T): T =>
      parse(file, decodeText(readFileSync(join(each, file))));
    try {
      for (const id of read(recordFile, parseRecord).references) folders.add(join(each, "..", id));
      if (each !== resolve(folder)) listings.push(read(listingFile, parseListing));
    } catch (error) {
      const isMissing = [recordFile, listingFile].some((file) => !existsSync(join(each, file)));
      if (!isMissing && !(error instanceof BindingError)) throw error;
    }
  }
  return listings.length > 0 ? listings : undefined;
}

/** Converts whichever of the two is not a binding yet. */
async function toSides(
  old: Side | LoadedTypings,
  next: Side | LoadedTypings,
  settings: Settings,
): Promise<[Side, Side]> {
  if (!("typings" in old) && !("typings" in next)) return [old, next];
  return withBuildContext(settings, { prefix }, async (context) => {
    const platform = await buildPlatform(context);
    async function toSide(source: Side | LoadedTypings, before?: Side): Promise<Side> {
      if (!("typings" in source)) return source;
      // Typings on the disk can change without a new version, so a hash tells the two sides apart.
      const texts = Object.values(source.typings.files).map(({ text }) => text);
      const sources = source.sources.map((each) => ({
        ...each,
        integrity: each.integrity ?? hashOf(texts),
      }));
      // Examples that open another namespace would all be refused.
      const earlier = before?.id === bindingId(prefix, source.typings.name) ? before.examples : [];
      const build = await buildTypings({ ...source, sources }, platform, context, earlier);
      return sideOf(build, platform);
    }
    // Not in parallel: both have the same ID, and the build context holds one project per ID.
    const before = await toSide(old);
    return [before, await toSide(next, before)];
  });
}
