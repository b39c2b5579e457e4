// A run whose source is `node_modules`, and whose destination is the app.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { writeCached } from "../../common/cache/cache.js";
import { sortBy } from "../../common/collections.js";
import { UsageError } from "../../common/errors.js";
import { findSdk, oldestSdk } from "../../converter/verify/dotnet/dotnet-sdk.js";
import { crawlLimits } from "../../crawler/limits.js";
import { recordStamps } from "../../crawler/local/file-stamps.js";
import { type NodeModules, openNodeModules } from "../../crawler/local/node-modules.js";
import type { Manifest } from "../../manifests/manifest.js";
import { type BuildContext, withBuildContext } from "../build/build-context.js";
import { buildPlatform, type Platform } from "../build/build-platform.js";
import { buildPlanned } from "../build/build-tasks.js";
import { type Build, sortedByName } from "../build/build.js";
import { planListed } from "../plan/plan-work.js";
import { scanInWorker } from "../plan/scan-in-worker.js";
import type { Settings } from "../settings.js";
import { filesOf, hideFromGit, removeOthers, switchTo, writeBinding } from "./app-folder.js";
import { appManifest } from "./app-manifest.js";
import { choosePackages } from "./app-packages.js";
import { describePackage } from "./describe-package.js";
import type { InstalledPackage, InstallOptions, InstallResult } from "./install-result.js";
import { openInstalledCrawler } from "./installed-crawler.js";
import { type InstalledBinding, type State, stateFormat } from "./installed.js";
import { propsFile, stateFile } from "./layout.js";

type ById = ReadonlyMap<string, InstalledBinding>;

export async function updateInstallation(
  options: InstallOptions & Pick<State, "request">,
  state: State | undefined,
  settings: Settings,
): Promise<Omit<InstallResult, "projects">> {
  const { cwd: app } = settings;
  const { watch, stamp } = recordStamps();
  const nodeModules = openNodeModules(app, watch, { limits: crawlLimits(), scanInWorker });
  const versions = choosePackages(app, options, nodeModules.versionOf);
  const manifest = await appManifest(versions, options.manifest, watch);
  if (!(await findSdk()))
    throw new UsageError(`This needs the .NET SDK ${oldestSdk} or later on PATH, as Fable does.`);
  await hideFromGit(app);

  const before = byId(state?.bindings ?? []);
  const destination = { prefix: manifest.namespace, needsAssemblies: true };
  // An unchanged package is not worth a line, and the summary tells of one without typings.
  const finished = (build: Build): void => {
    const isQuiet = build.skipped ?? (!build.candidate && build.error === undefined);
    if (isQuiet) settings.progress.expect(-1);
    else settings.progress.finished(build);
  };
  const quieter = { ...settings, progress: { ...settings.progress, finished } };
  const { builds, bindings, platform } = await withBuildContext(quieter, destination, (context) =>
    buildAndCopy(manifest, nodeModules, options, before, context),
  );
  const after = byId(bindings);
  const packages: InstalledPackage[] = [];
  for (const build of builds)
    packages.push(
      await describePackage(app, build, before.get(build.id), after.get(build.id), platform),
    );
  // By name, since the manifest may have given a package another ID.
  const bound = (state?.packages ?? []).filter(({ id }) => before.has(id));
  refuseToLose(
    packages.filter(({ id, name }) => !after.has(id) && bound.some((each) => each.name === name)),
  );
  const removed = bound
    .filter(({ name }) => !versions.has(name))
    .map(({ name, version, id }) => ({ name, version, id, status: "removed" as const }));

  const isChanged = await switchTo(app, bindings);
  [join(app, propsFile), ...bindings.flatMap((each) => filesOf(app, each))].forEach(watch);
  await writeCached(join(app, stateFile), {
    format: stateFormat,
    request: options.request,
    stamp: packages.some(({ status }) => status === "failed") ? undefined : stamp(),
    bindings,
    packages,
  } satisfies State);
  await removeOthers(app, bindings);
  return { isChanged, packages: sortBy([...packages, ...removed], ({ name }) => name) };
}

/** `bindings` has those that compiled and the parts of the platform that they need, references first. */
async function buildAndCopy(
  manifest: Manifest,
  nodeModules: NodeModules,
  options: InstallOptions,
  before: ById,
  context: BuildContext,
): Promise<{ builds: Build[]; bindings: InstalledBinding[]; platform: Platform }> {
  const { cwd: app } = context.settings;
  const current = (id: string, fingerprint: string): InstalledBinding | undefined => {
    const found = before.get(id);
    const isCurrent = found?.candidate.fingerprint === fingerprint;
    return isCurrent && filesOf(app, found).every((file) => existsSync(file)) ? found : undefined;
  };
  const crawler = openInstalledCrawler(manifest.packages, nodeModules, context);
  const names = manifest.packages.map(({ name }) => name);
  const planning = planListed(crawler, names, context, {
    findCandidate: (id, fingerprint) => Promise.resolve(current(id, fingerprint)?.candidate),
  });
  const platform = await buildPlatform(context);
  const wanted = (options.platform ?? []).map((part) => `${context.prefix}.${part}`);
  const [builds] = await Promise.all([
    buildPlanned(planning, platform, context),
    platform.verify(wanted),
  ]);

  const all = new Map([...platform.builds, ...builds].map((build) => [build.id, build]));
  const bindings = new Map<string, InstalledBinding>();
  async function add(id: string): Promise<void> {
    const { candidate, error } = all.get(id) ?? {};
    if (bindings.has(id)) return;
    if (!candidate || error !== undefined) throw new Error(`${id} failed. ${error ?? ""}`);
    for (const reference of candidate.binding.references) await add(reference);
    const kept = current(id, candidate.fingerprint);
    bindings.set(id, kept ?? (await writeBinding(app, candidate, await context.assemblyOf(id))));
  }
  const succeeded = builds.filter(({ candidate, error }) => candidate && error === undefined);
  for (const id of [...wanted, ...succeeded.map((build) => build.id)].sort()) await add(id);
  return { builds: sortedByName(builds), bindings: [...bindings.values()], platform };
}

/** The app may call a binding that it has, so it keeps them all, which are known to fit together. */
function refuseToLose(unbound: InstalledPackage[]): void {
  if (unbound.length === 0) return;
  const causes = unbound.map(({ name, version, problem = "" }) => `${name}@${version}: ${problem}`);
  const advice = "The app keeps the bindings that it had. --except leaves a package out.";
  throw new Error([...causes, advice].join("\n"));
}

function byId(bindings: InstalledBinding[]): ById {
  return new Map(bindings.map((each) => [each.candidate.binding.id, each]));
}
