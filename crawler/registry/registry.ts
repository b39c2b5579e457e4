import { LRUCache } from "lru-cache";
import { specProblem } from "../../manifests/package-spec.js";
import { CrawlError, unlessUnavailable } from "../crawl-error.js";
import { type Choice, chooseRelease } from "./choose-release.js";
import { fetchMetadata } from "./fetch-metadata.js";
import { memoize } from "../../common/memoize.js";
import { typesName } from "../package-names.js";
import { pickRelease, pickTypes } from "./pick-release.js";
import { readReleases, type Release, type Releases } from "./release.js";
import { createRequester, type RequestOptions } from "./request.js";

export interface RegistryOptions extends RequestOptions {
  before?: Date;
}

export interface Registry {
  /** Every release, whatever `before` is. */
  releases(name: string): Promise<Releases>;
  release(name: string, range: string): Promise<Release>;
  /** For a package that the manifest lists. `ignore` has ranges. */
  choose(name: string, range: string, ignore: string[]): Promise<Choice>;
  /** The `@types` release that best describes a version. */
  typesFor(name: string, version: string): Promise<Release | undefined>;
  /** `read` is called again when a download is retried. The stream fails on a wrong hash. */
  download(
    release: Release,
    read: (tarball: NodeJS.ReadableStream) => Promise<void>,
  ): Promise<void>;
}

/** Version lists are large, so a run over thousands of packages keeps only the recent ones. */
const rememberedPackuments = 64;

export function createRegistry(options: RegistryOptions): Registry {
  const { before, limits } = options;
  const request = createRequester(options);

  const releases = memoize(
    (name: string) => name,
    async (name) => {
      const packument = await request(name, name, (npm) => fetchMetadata(name, npm, limits));
      return readReleases(name, packument);
    },
    new LRUCache<string, Promise<Releases>>({ max: rememberedPackuments }),
  );

  // A run resolves all ranges first, and later asks for exact versions. By then the cache above has
  // dropped the version lists, so each picked release is kept here.
  const byVersion = new Map<string, Release>();
  function keep(picked: Release): Release {
    byVersion.set(`${picked.name}@${picked.version}`, picked);
    return picked;
  }
  const release = memoize(
    (name: string, range: string) => `${name}@${range}`,
    async (name, range) => {
      checkSpec(name, range);
      return (
        byVersion.get(`${name}@${range}`) ?? keep(pickRelease(await releases(name), range, before))
      );
    },
  );

  const typesFor = memoize(
    (name: string, version: string) => `${name}@${version}`,
    async (name, version) => {
      const types = await unlessUnavailable(releases(typesName(name)));
      return types && pickTypes(types, version, before);
    },
  );

  return {
    releases,
    release,
    typesFor,
    async choose(name, range, ignore) {
      checkSpec(name, range);
      const choice = chooseRelease(await releases(name), range, ignore, before);
      keep(choice.release);
      return choice;
    },
    async download({ name, version, tarball, integrity }, read) {
      const spec = `${name}@${version}`;
      // By its address, since by name pacote would fetch the metadata again.
      const source = { resolved: tarball, integrity: integrity || undefined, allowRemote: "all" };
      const consume = (stream: NodeJS.ReadableStream): Promise<void> =>
        // A stream may still fail after `read` has given up on it.
        read(stream.on("error", () => undefined));
      const { default: pacote } = await import("pacote");
      try {
        await request(name, spec, (npm) =>
          pacote.tarball.stream(tarball, consume, { ...npm, ...source }),
        );
      } catch (error) {
        // A missing tarball is the registry's fault, and must not pass for an absent dependency.
        if (!(error instanceof CrawlError) || error.kind !== "not-found") throw error;
        throw new CrawlError("network", `The registry lists ${spec}, but not its tarball (404).`);
      }
    },
  };
}

function checkSpec(name: string, range: string): void {
  const problem = specProblem({ name, range });
  if (problem) throw new CrawlError("bad-spec", problem);
}
