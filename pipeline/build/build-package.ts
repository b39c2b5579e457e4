import type { LinkTable } from "../../converter/model/link-table.js";
import { hashOf } from "../../common/cache/cache.js";
import { detachLinks } from "../../publish/files/link-listing.js";
import type { Platform } from "./build-platform.js";
import type { Build } from "./build.js";
import type { ConversionInput } from "./conversion-input.js";
import type { JsonFile } from "../temp-files.js";
import type { BuildContext } from "./build-context.js";
import { type Diagnostic, formatDiagnostic } from "../../converter/verify/diagnostics.js";

/** The compiler reports some kinds of error only once all others are gone. */
const attempts = 3;

/** What the dependents of a binding that compiled need from it. */
export interface Link {
  table: JsonFile<LinkTable>;
  fingerprint: string;
  /** Stands for its ID and what the manifest says about it. */
  settings: string;
}

/** Converts and compiles one package into `build`. Throws an error for users when that fails. */
export async function buildPackage(
  build: Build,
  { typings, npm, subpaths, settings, crawl }: ConversionInput,
  links: Link[],
  platform: Platform,
  context: BuildContext,
): Promise<Link> {
  const fingerprint = context.fingerprints.of(
    build.id,
    crawl?.hash ?? hashOf([npm.sources, subpaths]),
    settings,
    links.map((link) => link.fingerprint),
  );
  const manifest = hashOf([settings, links.map((link) => link.settings)]);
  const inputs = { ...context.inputs, manifest, entries: subpaths };
  const crawlWarnings = build.warnings;
  const rejections: Diagnostic[] = [];
  for (let attempt = 1; ; attempt++) {
    const converted = await context.convert(build, {
      ...settings,
      source: typings,
      platformLinks: platform.links,
      dependencyLinks: links.map(({ table }) => table),
      rejected: rejections.flatMap(({ origin }) => origin ?? []),
    });
    const { binding, links: linksText } = detachLinks(converted);
    build.candidate = { binding, npm, fingerprint, inputs, crawl, compiler: context.compiler };
    const givenUp = rejections.map(
      (each) => `Left out, because the compiler rejected it: ${formatDiagnostic(each)}`,
    );
    build.warnings = [
      ...new Set([
        ...(binding.overrides?.problems ?? []),
        ...givenUp,
        ...crawlWarnings,
        ...binding.warnings,
      ]),
    ];

    const broken = (await platform.verified(binding.references)).find(({ error }) => error);
    if (broken) throw new Error(`It references ${broken.id}, which does not compile.`);
    context.offer(binding, false);
    await context.verify(build);
    if (build.error === undefined) {
      const table = await context.tempFiles.writeJson<LinkTable>(linksText);
      // A run holds every candidate until it publishes, and no error is left to trace.
      for (const file of binding.files) file.spans = [];
      return { table, fingerprint, settings: hashOf([build.id, settings]) };
    }
    const errors = build.verdict?.errors ?? [];
    const missing = binding.overrides?.mappedTypes.find((name) =>
      errors.some((error) => isAbout(name, error)),
    );
    if (missing !== undefined) {
      throw new Error(
        `Check the name, type arguments and "nuget" of ${missing} under "map" in the manifest. ${build.error}`,
      );
    }
    // An error without an origin is no declaration's fault.
    if (attempt === attempts || errors.some(({ origin }) => !origin)) throw new Error(build.error);
    rejections.push(...errors);
  }
}

/** Giving up each declaration that mentions a mistyped F# type would hide the mistake. */
function isAbout(typeName: string, { code, message, source = "" }: Diagnostic): boolean {
  const isUndefined =
    code === "FS0039" || code === "FS0033" || /is not defined|type argument\(s\)/.test(message);
  return isUndefined && source.includes(typeName);
}
