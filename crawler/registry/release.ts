import hostedGitInfo from "hosted-git-info";
import semver from "semver";
import { cached } from "../../common/collections.js";
import { CrawlError } from "../crawl-error.js";
import type { PackageJson } from "../package.js";

/** One published version, from the registry's metadata. */
export interface Release {
  name: string;
  version: string;
  /** Empty when the registry gives no hash. */
  integrity: string;
  tarball: string;
  unpackedSize?: number;
  published?: number;
  /** An `@types` release that only says "the package now has its own typings". */
  stub: boolean;
  /** Whether package.json points at typings. Without that, the tarball may still hold some. */
  declaresTypings: boolean;
  metadata: PackageMetadata;
}

export interface TooNewRelease {
  version: string;
  published: number;
}

export interface PackageMetadata {
  description?: string;
  license?: string;
  /** The registry's notice, if the release is deprecated. */
  deprecated?: string;
  /** The source repository's web address. */
  repository?: string;
  homepage?: string;
}

export interface Releases {
  name: string;
  tags: Record<string, string | undefined>;
  /** Newest first. */
  all: Release[];
}

interface VersionJson extends PackageJson {
  deprecated?: unknown;
  dist?: { tarball?: string; integrity?: string; shasum?: string; unpackedSize?: number };
}

export interface Packument {
  name?: unknown;
  "dist-tags"?: Record<string, string>;
  versions?: Record<string, VersionJson | null>;
  time?: Record<string, string>;
}

/** Keeps only what Bindery needs of a package's metadata, which can be tens of megabytes. */
export function readReleases(name: string, packument: Packument): Releases {
  // Some registries find `Chalk` for `chalk`, but the binding's import of `Chalk` would fail.
  const spelling = text(packument.name) ?? name;
  if (spelling !== name && spelling.toLowerCase() === name.toLowerCase()) {
    const message = `${name} was not found. Names are case-sensitive: did you mean ${spelling}?`;
    throw new CrawlError("not-found", message);
  }
  // Thousands of versions share a few addresses, and parsing one is slow.
  const addresses = new Map<string, string | undefined>();
  function addressOf(repository: string): string | undefined {
    return cached(addresses, repository, () => webAddress(repository));
  }
  const found = Object.entries(packument.versions ?? {}).flatMap(([version, json]) => {
    const parsed = semver.parse(version);
    if (typeof json?.dist?.tarball !== "string" || !parsed) return [];
    const { tarball, integrity, shasum, unpackedSize } = json.dist;
    const time = packument.time?.[version];
    const notice = `${text(json.deprecated) ?? ""} ${text(json.description) ?? ""}`;
    const release: Release = {
      name,
      version,
      integrity:
        text(integrity) ?? (shasum ? `sha1-${Buffer.from(shasum, "hex").toString("base64")}` : ""),
      tarball,
      unpackedSize,
      published: time === undefined ? undefined : Date.parse(time),
      stub: name.startsWith("@types/") && /\bstub type(s|script) definition/i.test(notice),
      declaresTypings: Boolean(json.types ?? json.typings) || hasTypesCondition(json.exports),
      metadata: readMetadata(json, addressOf),
    };
    return [{ release, parsed }];
  });
  const all = found.sort((a, b) => b.parsed.compare(a.parsed)).map(({ release }) => release);
  return { name, tags: packument["dist-tags"] ?? {}, all };
}

function readMetadata(json: VersionJson, addressOf: typeof webAddress): PackageMetadata {
  const repository = text(json.repository) ?? field(json.repository, "url");
  return {
    description: text(json.description),
    license: text(json.license) ?? field([json.license ?? json.licenses].flat()[0], "type"),
    deprecated: json.deprecated ? (text(json.deprecated) ?? "deprecated") : undefined,
    repository: repository && addressOf(repository),
    homepage: text(json.homepage),
  };
}

function webAddress(repository: string): string | undefined {
  const hosted = hostedGitInfo.fromUrl(repository)?.browse();
  if (hosted) return hosted;
  const [, hostAndPath] =
    /^(?:git\+)?https:\/\/(?:[^/]*@)?(\S+?)(?:\.git)?$/.exec(repository) ?? [];
  return hostAndPath && `https://${hostAndPath}`;
}

function hasTypesCondition(target: unknown, levels = 20): boolean {
  if (typeof target !== "object" || target === null || levels === 0) return false;
  if ("." in target) return hasTypesCondition(target["."], levels - 1);
  return Object.entries(target).some(
    ([key, value]) =>
      key === "types" || (!key.startsWith(".") && hasTypesCondition(value, levels - 1)),
  );
}

function text(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

function field(value: unknown, key: string): string | undefined {
  return text((value as Record<string, unknown> | null | undefined)?.[key]);
}
