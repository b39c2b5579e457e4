import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import semver from "semver";
import { hashOf } from "../../common/cache/cache.js";
import { bindingId } from "../../common/binding-id.js";
import { decodeText } from "../../common/decode-text.js";
import { type BindingVersion, diffBindings } from "../../publish/diff/diff.js";
import { BindingError } from "../../publish/errors.js";
import { listingOf, parseListing } from "../../publish/api/listing.js";
import { parseRecord } from "../../publish/files/binding-record.js";
import { listingFile, recordFile } from "../../publish/files/layout.js";
import type { ReportedBinding, Update } from "../../publish/report/reported-binding.js";
import { UsageError } from "../../common/errors.js";
import { buildPackage } from "../build/build-package.js";
import { buildPlatform } from "../build/build-platform.js";
import { type Build, noProgress, type Progress } from "../build/build.js";
import {
  defaultPrefix as prefix,
  type LoadedTypings,
  prepareInput,
} from "../build/conversion-input.js";
import { loadTypings } from "./load-typings.js";
import type { VerifyChoice } from "../build/open-verifier.js";
import { withBuildContext } from "../build/build-context.js";

export interface CompareOptions {
  /** `none` unless given. */
  verify?: VerifyChoice;
  progress?: Progress;
}

export type Comparison = ReportedBinding & { update: Update };

type Side = ReportedBinding & Pick<BindingVersion, "listing" | "inputs">;

/** Each of `old` and `next` is a binding's folder, or anything that `loadTypings` takes. */
export async function compare(
  old: string,
  next: string,
  options: CompareOptions = {},
): Promise<Comparison> {
  const newSource = readFolder(next) ?? (await loadTypings(next));
  const name = "typings" in newSource ? newSource.typings.name : newSource.npm.name;
  // A loose file is named after itself, which would make every import differ.
  const isFile = statSync(old, { throwIfNoEntry: false })?.isFile();
  const oldSource = readFolder(old) ?? (await loadTypings(old, isFile ? name : undefined));
  const [before, after] = await toSides(oldSource, newSource, options);

  const diff = diffBindings({ ...before.npm, ...before }, { ...after.npm, ...after });
  const previous = { version: before.version, npm: before.npm, measures: before.binding.measures };
  const isUnreleased = after.version === undefined || after.version === before.version;
  const hasChanged = diff.entries.length > 0;
  const version =
    isUnreleased && hasChanged && before.version
      ? (semver.inc(before.version, diff.counts.bump) ?? undefined)
      : after.version;
  return { ...after, version, update: { ...diff, previous, files: [], newMajors: [] } };
}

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
  const { version, npm, sources, inputs, measures, compiler, notes } = read(
    recordFile,
    parseRecord,
  );
  const binding = { mappings: listing.mappings, measures, warnings: notes?.converter ?? [] };
  const id = /^[\w.-]+$/.test(listing.id) ? listing.id : basename(resolve(folder));
  return { id, version, npm: { ...npm, sources }, inputs, listing, binding, compiler };
}

async function toSides(
  old: Side | LoadedTypings,
  next: Side | LoadedTypings,
  { verify = "none", progress = noProgress }: CompareOptions,
): Promise<[Side, Side]> {
  if (!("typings" in old) && !("typings" in next)) return [old, next];
  return withBuildContext({ prefix, verify, progress }, async (context) => {
    const platform = await buildPlatform(context);
    async function toSide(source: Side | LoadedTypings): Promise<Side> {
      if (!("typings" in source)) return source;
      const { name, version, files } = source.typings;
      const build: Build = {
        id: bindingId(prefix, name),
        name,
        version,
        label: `${name}@${version}`,
        warnings: source.warnings,
        timings: {},
      };
      // Typings on the disk change without a new version.
      const sources = source.sources.map((each) => ({
        ...each,
        integrity: each.integrity ?? hashOf(Object.values(files).map(({ text }) => text)),
      }));
      progress.expect(1);
      await buildPackage(
        build,
        await prepareInput({ ...source, sources }, context.tempFiles),
        [],
        platform,
        context,
      );
      progress.finished(build);
      if (!build.candidate) throw new Error(`${build.label} gave no binding.`);
      return { ...build.candidate, id: build.id, listing: listingOf(build.candidate.binding) };
    }
    // In turn, because the compiler knows a binding by its ID.
    return [await toSide(old), await toSide(next)];
  });
}
