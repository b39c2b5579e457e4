import type { LinkTable } from "../../converter/model/link-table.js";
import type { MemberTable } from "../../converter/model/member-table.js";
import { packageToInstall } from "../../publish/model/npm-package.js";
import type { BindingContents, Candidate } from "../../publish/publish.js";
import { type ExampleWork, warnOfExamples } from "./build-examples.js";
import { hashOf } from "../../common/cache/cache.js";
import { sharedInputs } from "../cache/code-hashes.js";
import type { Platform } from "./build-platform.js";
import type { Build } from "./build.js";
import type { ConversionInput } from "./conversion-input.js";
import type { JsonFile } from "../temp-files.js";
import type { BuildContext } from "./build-context.js";
import { type Diagnostic, formatDiagnostic } from "../../converter/verify/diagnostics.js";

/**
 * A declaration that the compiler rejects is left out, and the package is converted again. That can
 * take more than one round, as the compiler reports some errors only once the others are gone.
 */
const attempts = 3;

/** What the dependents of a binding that compiled need from it. */
export interface BuiltDependency {
  links: JsonFile<LinkTable>;
  /** Absent when nothing is compiled. */
  members?: JsonFile<MemberTable>;
  fingerprint: string;
  /** A hash of its ID and of what the manifest says about it. */
  settingsHash: string;
}

/** Converts and compiles one package into `build`. Throws an error for users when that fails. */
export async function buildPackage(
  build: Build,
  input: ConversionInput,
  dependencies: BuiltDependency[],
  platform: Platform,
  context: BuildContext,
): Promise<BuiltDependency> {
  const { typings, npm, subpaths, settings, crawl } = input;
  const fingerprint = context.fingerprints.of(
    build.id,
    crawl?.hash ?? hashOf([npm.sources, subpaths]),
    settings,
    dependencies.map((each) => each.fingerprint),
  );
  const manifest = hashOf([settings, dependencies.map((each) => each.settingsHash)]);
  const inputs = { ...sharedInputs(), manifest, entries: subpaths };
  const crawlWarnings = build.warnings;
  const rejections: Diagnostic[] = [];
  for (let attempt = 1; ; attempt++) {
    const task = {
      ...settings,
      source: typings,
      platformLinks: platform.links,
      dependencyLinks: dependencies.map(({ links }) => links),
      rejected: rejections.flatMap(({ origin }) => origin ?? []),
    };
    const { binding, tables } = await convert(build, task, context);
    build.candidate = { binding, npm, fingerprint, inputs, crawl, compiler: context.compiler };
    const leftOut = rejections.map(
      (each) => `Left out, because the compiler rejected it: ${formatDiagnostic(each)}`,
    );
    build.warnings = [
      ...new Set([
        ...(binding.overrides?.problems ?? []),
        ...leftOut,
        ...listedTypings(build.candidate),
        ...crawlWarnings,
        ...binding.warnings,
      ]),
    ];

    const broken = (await platform.verify(binding.references)).find(({ error }) => error);
    if (broken) throw new Error(`It references ${broken.id}, which does not compile.`);
    const examples = await translateExamples(
      build,
      input,
      [tables, ...dependencies],
      platform,
      context,
    );
    context.addProject(binding, "package");
    await context.verify(build, examples);
    if (build.error === undefined) {
      // Spans only trace errors to declarations. A run holds every binding in memory until it ends.
      for (const file of binding.files) file.spans = [];
      return {
        ...tables,
        fingerprint,
        settingsHash: hashOf([build.id, settings]),
      };
    }
    const errors = build.verdict?.errors ?? [];
    const missing = binding.overrides?.mappedTypes.find((name) =>
      errors.some((error) => isUnknownType(name, error)),
    );
    if (missing !== undefined) {
      throw new Error(
        `Check the name, type arguments and "nuget" of ${missing} under "map" in the manifest. ${build.error}`,
      );
    }
    // Leaving out declarations cannot mend an error that was traced to none.
    if (attempt === attempts || errors.some(({ origin }) => !origin)) throw new Error(build.error);
    rejections.push(...errors);
  }
}

function listedTypings(candidate: Candidate): string[] {
  const [listed, { name }] = [candidate.npm.name, packageToInstall(candidate)];
  if (name === listed) return [];
  return [
    `${listed} only describes ${name}, which the binding imports. List ${name} instead: the binding then follows its releases, and its imports are checked against its JavaScript.`,
  ];
}

type Tables = Pick<BuiltDependency, "links" | "members">;

/** The tables go to files at once, so that they are not in memory while the compiler runs. */
async function convert(
  build: Build,
  task: Parameters<BuildContext["convert"]>[1],
  { convert: inWorker, tempFiles }: BuildContext,
): Promise<{ binding: BindingContents; tables: Tables }> {
  const { binding, links, members: memberTable } = await inWorker(build, task);
  const members =
    memberTable === undefined ? undefined : await tempFiles.writeJson<MemberTable>(memberTable);
  return { binding, tables: { links: await tempFiles.writeJson(links), members } };
}

/** `tables` starts with the binding's own. Undefined if nothing is compiled, or this fails. */
async function translateExamples(
  build: Build,
  { typings, mayHaveExamples, earlierExamples: earlier = [] }: ConversionInput,
  tables: Tables[],
  platform: Platform,
  context: BuildContext,
): Promise<ExampleWork | undefined> {
  const [own, ...dependencyTables] = tables.flatMap(({ links, members }) =>
    members ? { links, members } : [],
  );
  if (!own) return undefined;
  try {
    const translated = mayHaveExamples
      ? await context.translateExamples(build, {
          typings,
          own,
          dependencyTables,
          platformTables: await platform.tables(),
        })
      : [];
    await platform.verify([...translated, ...earlier].flatMap(({ references }) => references));
    return { translated, earlier };
  } catch (error) {
    warnOfExamples(build, error);
    return undefined;
  }
}

/**
 * Whether the error says that a type named in the manifest's `map` does not exist. That fails the
 * package, because leaving out every declaration that uses the type would hide the typo.
 */
function isUnknownType(typeName: string, { code, message, source = "" }: Diagnostic): boolean {
  const isUndefined =
    code === "FS0039" || code === "FS0033" || /is not defined|type argument\(s\)/.test(message);
  return isUndefined && source.includes(typeName);
}
