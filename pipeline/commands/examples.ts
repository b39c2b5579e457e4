import { existsSync } from "node:fs";
import { UsageError } from "../../common/errors.js";
import type { ExampleShare } from "../../converter/model/binding.js";
import type { ExampleError } from "../../converter/model/examples.js";
import { loadManifest } from "../../manifests/load-manifest.js";
import { findEntry, type Manifest } from "../../manifests/manifest.js";
import { splitSpec } from "../../manifests/package-spec.js";
import { withBuildContext } from "../build/build-context.js";
import { buildManifest } from "../build/build-manifest.js";
import { buildPlatform } from "../build/build-platform.js";
import { buildTypings } from "../build/build-typings.js";
import type { Build } from "../build/build.js";
import { defaultPrefix } from "../build/conversion-input.js";
import { type BuildOptions, resolveSettings, type Settings } from "../settings.js";
import { loadTypings } from "./load-typings.js";

export interface ExamplesOptions extends BuildOptions {
  /** If it lists the package, that entry's version, overrides and dependencies apply. */
  manifest?: string;
}

/** What `examples` returns and `--json` prints. */
export interface ExamplesResult extends ExampleShare {
  id: string;
  name: string;
  version: string;
  examples: ListedExample[];
}

export interface ListedExample {
  status: "compiled" | "refused" | "untranslated";
  /** `semver@7.8.6/README.md` */
  file: string;
  line: number;
  title: string;
  /** As the package has it, and with the imports and earlier declarations that it relies on. */
  text: string;
  program: string;
  fsharp?: string;
  error?: ExampleError;
  /** The first thing in it that has no translation. */
  untranslated?: string;
}

/** Translates a package's own examples, and compiles them against its binding. */
export async function examples(
  source: string,
  options: ExamplesOptions = {},
): Promise<ExamplesResult> {
  const settings = resolveSettings({
    verify: options.verify ?? "auto",
    progress: options.progress,
  });
  if (settings.verify === "none")
    throw new UsageError("Examples need a compiler, so --verify cannot be none.");
  const manifest =
    options.manifest === undefined ? undefined : await loadManifest(options.manifest);
  const build =
    (manifest && (await buildListed(source, manifest, settings))) ??
    (await buildAlone(source, settings));
  const { id, name, version = "", error, warnings, candidate, examples: checked = [] } = build;
  const share = candidate?.binding.measures.examples;
  if (error !== undefined || !share) throw new Error(error ?? warnings.at(-1));
  const listed = checked.map(
    ({ file, line, title, text, program, fsharp, error, untranslated }): ListedExample => ({
      status: fsharp === undefined ? "untranslated" : error ? "refused" : "compiled",
      file: file.slice(1),
      ...{ line, title, text, program, fsharp, error, untranslated },
    }),
  );
  return { id, name, version, ...share, examples: listed };
}

async function buildListed(
  source: string,
  manifest: Manifest,
  settings: Settings,
): Promise<Build | undefined> {
  const spec = existsSync(source) ? undefined : splitSpec(source);
  const entry = spec && findEntry(manifest, spec);
  if (!spec || !entry) return undefined;
  const isPinned = source !== entry.name;
  const wanted = isPinned ? { ...entry, range: spec.range, ignore: undefined } : entry;
  const packages = manifest.packages.map((each) => (each === entry ? wanted : each));
  const chosen = {
    ...manifest,
    packages,
    ...(isPinned && { before: undefined, minimumReleaseAge: undefined }),
  };
  const built = await withBuildContext(settings, { prefix: manifest.namespace }, (context) =>
    buildManifest(chosen, [wanted], context),
  );
  return built.packages.find(({ id }) => id === entry.id);
}

async function buildAlone(source: string, settings: Settings): Promise<Build> {
  const loaded = await loadTypings(source);
  return withBuildContext(settings, { prefix: defaultPrefix }, async (context) =>
    buildTypings(loaded, await buildPlatform(context), context),
  );
}
