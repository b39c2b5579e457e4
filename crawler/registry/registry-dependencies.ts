import semver from "semver";
import type { PackageSpec } from "../../manifests/package-spec.js";
import { CrawlError, unlessMissing, unlessUnavailable } from "../crawl-error.js";
import type { PackageLoader, Dependencies } from "../dependencies.js";
import { registrySpec } from "./dependency-spec.js";
import { runtimeName, typesName } from "../package-names.js";
import { asRecord, declaredSpec, label, type Package } from "../package.js";
import { accepts, isAnyVersion } from "./pick-release.js";
import type { Registry } from "./registry.js";
import type { Release } from "./release.js";

export interface CrawlScope {
  registry: Registry;
  open: (release: Release) => Promise<Package>;
  /** The versions of a package that have a binding, newest first. The crawled one is included. */
  listed: (name: string) => string[];
  /** The crawled package and, once it is in use, its `@types`. */
  roots: Package[];
}

/** What an importer asks for under one name: the package, its `@types`, or both. */
interface Wanted {
  own?: Dependency;
  types?: Dependency;
}

interface Dependency extends PackageSpec {
  /** npm could not install the importer without it. */
  isRequired?: boolean;
}

/** A larger package is not downloaded just to list the names that another re-exports from it. */
const maxReexportedBytes = 16 * 1024 * 1024;

/**
 * Picks the version of each dependency. The manifest's version wins if the range accepts it, so
 * that all bindings see the same files of that package and can share its types.
 */
export function registryDependencies({ registry, open, listed, roots }: CrawlScope): Dependencies {
  const find = (name: string, range: string): Promise<Release | undefined> =>
    unlessMissing(registry.release(name, range));
  const candidate =
    (choose: () => Promise<Release | undefined>): PackageLoader =>
    async () => {
      const release = await choose();
      return release && open(release);
    };

  async function pick(
    importer: Package,
    { name, range, isRequired }: Dependency,
  ): Promise<Release | undefined> {
    const versions = listed(name).filter((version) => accepts(range, version));
    const above = roots.map((root) => registrySpec(root, name)).find((s) => s?.name === name);
    // Of two listed majors that would do, the crawled package may ask for the older.
    const version = versions.find((each) => above && accepts(above.range, each)) ?? versions[0];
    if (version !== undefined) return find(name, version);
    // A peer dependency gets the version that the crawled package asks for, as in an install.
    if (isAnyVersion(range) || declaredSpec(importer, name, ["peerDependencies"])) {
      const shared = above && (await find(name, above.range));
      if (shared && accepts(range, shared.version)) return shared;
    }
    if (!isRequired) return find(name, range);
    // Going on without it would turn each of its types into `obj`.
    return registry.release(name, range).catch((error: unknown) => {
      if (!(error instanceof CrawlError) || error.kind !== "not-found") throw error;
      const message = `${label(importer)} depends on ${name}@${range}, which the registry does not give. ${error.message}`;
      throw new CrawlError("missing-dependency", message);
    });
  }

  async function pickOwn(importer: Package, wanted: Wanted): Promise<Release | undefined> {
    if (wanted.own) return pick(importer, wanted.own);
    if (!wanted.types) return undefined;
    const { range } = wanted.types;
    const name = runtimeName(wanted.types.name);
    for (const version of listed(name)) {
      const chosen = accepts(range, version)
        ? version
        : (await registry.typesFor(name, version))?.version;
      if (chosen !== undefined && accepts(range, chosen)) return find(name, version);
    }
    const types = await pick(importer, wanted.types);
    if (!types?.stub) return undefined;
    return find(name, registrySpec(await open(types), name)?.range ?? "latest");
  }

  async function pickTypes(importer: Package, wanted: Wanted): Promise<Release | undefined> {
    const own = await pickOwn(importer, wanted);
    if (own && listed(own.name).includes(own.version))
      return registry.typesFor(own.name, own.version);
    const declared = wanted.types && (await pick(importer, wanted.types));
    const isPinned = wanted.types && !(own && isAnyVersion(wanted.types.range));
    if (declared && !declared.stub && isPinned) return declared;
    return own && registry.typesFor(own.name, own.version);
  }

  const candidates = (importer: Package, wanted: Wanted): PackageLoader[] => [
    candidate(() => pickOwn(importer, wanted)),
    candidate(() => pickTypes(importer, wanted)),
  ];

  const wantedBy = (importer: Package, name: string, fields?: string[]): Wanted => ({
    own: dependencyOf(importer, name, fields),
    types: dependencyOf(importer, typesName(name), fields),
  });

  const isDeclared = (importer: Package, name: string): boolean =>
    Object.values(wantedBy(importer, name)).some(Boolean);

  return {
    declared: (importer, name) => candidates(importer, wantedBy(importer, name)),

    alreadyKnown(importer, name, reached) {
      if (isDeclared(importer, name)) return [];
      if (listed(name).length > 0) return candidates(importer, { own: { name, range: "*" } });
      return reached
        .filter((pkg) => runtimeName(pkg.name) === name)
        .sort((a, b) => semver.rcompare(a.version, b.version))
        .map((pkg) => () => Promise.resolve(pkg));
    },

    guessed(importer, name) {
      if (isDeclared(importer, name) || listed(name).length > 0) return [];
      // An undeclared name may be the author's path alias, with an unrelated package of that name
      // on npm. So `latest` is used only for an optional peer, a package in the same scope, or
      // `@types`.
      const isKnown =
        Object.hasOwn(asRecord(importer.json.peerDependenciesMeta), name) ||
        (name.startsWith("@") && name.split("/")[0] === importer.name.split("/")[0]);
      const latest = isKnown
        ? { own: { name, range: "latest" } }
        : { types: { name: typesName(name), range: "latest" } };
      return [
        ...candidates(importer, wantedBy(importer, name, ["devDependencies"])),
        ...candidates(importer, latest),
      ].map((guess) => () => unlessUnavailable(guess()));
    },

    async runtime(importer, name) {
      const spec = dependencyOf(importer, name);
      const release = spec && (await pick(importer, spec));
      return release && (release.unpackedSize ?? 0) <= maxReexportedBytes
        ? open(release)
        : undefined;
    },
  };
}

function dependencyOf(importer: Package, name: string, fields?: string[]): Dependency | undefined {
  const spec = registrySpec(importer, name, fields);
  const isIn = (field: string): boolean => declaredSpec(importer, name, [field]) !== undefined;
  // A bundled dependency comes in the importer's tarball, and need not be in the registry.
  const bundled = importer.json.bundleDependencies ?? importer.json.bundledDependencies;
  const isBundled = bundled === true || (Array.isArray(bundled) && bundled.includes(name));
  return (
    spec && {
      ...spec,
      isRequired: isIn("dependencies") && !isIn("optionalDependencies") && !isBundled,
    }
  );
}
