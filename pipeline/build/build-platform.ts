import { dirname, join } from "node:path";
import type { PlatformPart } from "../../converter/convert.js";
import type { LinkTable } from "../../converter/model/link-table.js";
import { hashOf, keepNewest, readOrMake, tryToCache } from "../../common/cache/cache.js";
import { cached } from "../../common/collections.js";
import { platformVersions } from "../../common/platform-typings.js";
import { platformSegments } from "../../common/binding-id.js";
import type { Candidate, NpmFacts } from "../../publish/publish.js";
import type { Build } from "./build.js";
import type { TableFiles } from "./convert-worker.js";
import { sharedInputs } from "../cache/code-hashes.js";
import type { JsonFile } from "../temp-files.js";
import type { BuildContext } from "./build-context.js";

export interface Platform {
  /** In dependency order. */
  builds: Build[];
  links: JsonFile<LinkTable>[];
  /** For examples. The monorepo has no member tables, so this may have to convert the parts. */
  tables: () => Promise<TableFiles[]>;
  /** Compiles the parts with these IDs, or all of them, once each, and returns their builds. */
  verify: (ids?: string[]) => Promise<Build[]>;
}

/** A converted platform is tens of megabytes, and each change to the converter makes another. */
const platformsCached = 6;
/** The binding, and its member table. */
const entriesPerPart = 2;

/**
 * Gets the bindings of the ES library, the DOM and Node. Each comes from `published`, which are the
 * monorepo's own, or else from the cache, or else from the converter.
 */
export async function buildPlatform(
  context: BuildContext,
  published: Candidate[] = [],
): Promise<Platform> {
  const { prefix, tempFiles } = context;
  const { progress } = context.settings;
  const builds: Build[] = [];
  const links: JsonFile<LinkTable>[] = [];

  for (const part of platformSegments) {
    const { build, npm } = describePart(prefix, part);
    const candidate =
      published.find(hasLinks(build.id)) ?? (await convertPart(part, build, npm, links, context));
    context.addProject(candidate.binding, "platform");
    links.push(await tempFiles.writeJson(candidate.links));
    builds.push({ ...build, warnings: candidate.binding.warnings, candidate });
  }

  const verifying = new Map<Build, Promise<Build>>();
  async function verifyPart(build: Build): Promise<Build> {
    progress.expect(1);
    await verify(build.candidate?.binding.references ?? []);
    await context.verify(build);
    progress.finished(build);
    return build;
  }
  function verify(ids?: string[]): Promise<Build[]> {
    const wanted = builds.filter(({ id }) => ids?.includes(id) ?? true);
    return Promise.all(wanted.map((build) => cached(verifying, build, () => verifyPart(build))));
  }

  async function readTables(): Promise<TableFiles[]> {
    const tables: TableFiles[] = [];
    for (const [at, part] of platformSegments.entries()) {
      const task = { source: part, platformLinks: links.slice(0, at), dependencyLinks: [] };
      const members = await readOrMake(membersCacheFile(context, part), async () => {
        const converted = await context.convert(describePart(prefix, part).build, task);
        return converted.members ?? "{}";
      });
      const own = links[at];
      if (own) tables.push({ links: own, members: await tempFiles.writeJson(members) });
    }
    return tables;
  }
  let reading: Promise<TableFiles[]> | undefined;
  return { builds, links, tables: () => (reading ??= readTables()), verify };
}

type PlatformCandidate = Candidate & { links: string };

function hasLinks(id: string): (candidate: Candidate) => candidate is PlatformCandidate {
  return (candidate): candidate is PlatformCandidate =>
    candidate.binding.id === id && candidate.links !== undefined;
}

async function convertPart(
  part: PlatformPart,
  build: Build,
  npm: NpmFacts,
  platformLinks: JsonFile<LinkTable>[],
  context: BuildContext,
): Promise<PlatformCandidate> {
  const entry = platformCacheFile(context.settings.cacheDir, context.prefix, part);
  const converted = await readOrMake(entry, async () => {
    const { binding, links, members } = await context.convert(build, {
      source: part,
      platformLinks,
      dependencyLinks: [],
    });
    if (members) await tryToCache(membersCacheFile(context, part), members);
    return { binding, links };
  });
  await keepNewest(dirname(entry), platformsCached * entriesPerPart * platformSegments.length);
  const { compiler, fingerprints } = context;
  const inputs = { ...sharedInputs(), manifest: hashOf([]), entries: [] };
  return { ...converted, npm, fingerprint: fingerprints.platform, inputs, compiler };
}

/** Throws if any part fails, even one that no package uses yet, because a later package may. */
export async function verifyWholePlatform(platform: Platform): Promise<Build[]> {
  const builds = await platform.verify();
  for (const { id, error } of builds) {
    if (error !== undefined) throw new Error(`Nothing was written, because ${id} failed. ${error}`);
  }
  return builds;
}

export function platformCacheFile(cacheDir: string, prefix: string, part: PlatformPart): string {
  const key = hashOf([sharedInputs(), prefix]);
  return join(cacheDir, "platform", `${key}-${part}.entry`);
}

function membersCacheFile({ settings, prefix }: BuildContext, part: PlatformPart): string {
  return platformCacheFile(settings.cacheDir, prefix, part).replace(/\.entry$/, "-members.entry");
}

export function describePart(prefix: string, part: PlatformPart): { build: Build; npm: NpmFacts } {
  const id = `${prefix}.${part}`;
  const npm = originOf(part);
  const { name, version } = npm;
  return { npm, build: { id, name, version, label: id, warnings: [], timings: {} } };
}

/** The npm packages that a part's typings come from. */
function originOf(part: PlatformPart): NpmFacts {
  const { typescript, node, undiciTypes } = platformVersions();
  const [main, ...others] =
    part === "Node"
      ? [
          { name: "@types/node", version: node },
          { name: "undici-types", version: undiciTypes },
        ]
      : [{ name: "typescript", version: typescript }];
  const license = part === "Node" ? "MIT" : "Apache-2.0";
  return { ...main, range: `^${main.version}`, sources: [main, ...others], license };
}
