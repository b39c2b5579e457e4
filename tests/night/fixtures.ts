import { createServer } from "node:http";
import semver from "semver";
import { afterAll, vi } from "vitest";
import { detachLinks } from "../../publish/files/link-listing.js";
import { platformCacheFile } from "../../pipeline/build/build-platform.js";
import { defaultCacheDirectory, writeCached } from "../../common/cache/cache.js";
import { platformSegments } from "../../common/binding-id.js";
import { esModule } from "../cli/packages.js";
import { platform } from "../publish/fixtures.js";
import { scratchDirectory } from "../support/files.js";
import { close, isolatedNpmEnv, listen, pack, type TestPackage } from "../support/registry.js";

/** A registry on loopback that counts its requests. This process is pointed at it too. */
export async function countingRegistry(...packages: TestPackage[]) {
  const documents = new Map();
  const requests: string[] = [];
  /** The answer to such a path waits for its promise. */
  const held = new Map<string, Promise<unknown>>();
  /** The status for such a path, or with "*" for all. */
  const faults = new Map<string, number>();
  const server = createServer(async ({ url: path = "" }, response) => {
    const key = decodeURIComponent(path.slice(1));
    const fault = faults.get(key) ?? faults.get("*");
    const found = fault ? undefined : documents.get(key);
    requests.push(key);
    await held.get(key);
    response.writeHead(fault ?? (found ? 200 : 404), { "cache-control": "no-store" });
    response.end(Buffer.isBuffer(found) ? found : JSON.stringify(found ?? {}));
  });
  const url = await listen(server);
  afterAll(() => close(server));

  function publish(pkg: TestPackage) {
    const { name, version } = pkg;
    const { tarball, manifest } = pack(pkg, url);
    const versions = { ...documents.get(name)?.versions, [version]: manifest };
    const time = { ...documents.get(name)?.time, [version]: new Date().toISOString() };
    const latest = semver.rsort(Object.keys(versions))[0];
    documents.set(name, { name, "dist-tags": { latest }, versions, time });
    documents.set(manifest.dist.tarball.slice(url.length), tarball);
  }
  packages.forEach(publish);
  const env = isolatedNpmEnv(await scratchDirectory(), url);
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  await cacheSmallPlatform();
  return { env, publish, requests, held, faults };
}

/** The real platform is 35 MB, which each run would print. The tests of `run` have that one. */
async function cacheSmallPlatform() {
  for (const [index, { binding }] of platform().entries()) {
    const linkTable = { binding: binding.id, types: {} };
    const file = platformCacheFile(defaultCacheDirectory(), "Bindery", platformSegments[index]);
    await writeCached(file, detachLinks({ ...binding, linkTable }));
  }
}

export const units = (version: string) =>
  esModule("units", version, "export interface Metres { value: number }");

/** Reaches `units`, which no manifest here lists. */
export const ruler = esModule(
  "ruler",
  "1.0.0",
  `import type { Metres } from "units";
   import type { Missing } from "./missing";
   export function measure(what: Missing): Metres;`,
  { dependencies: { units: "^1.0.0" }, description: "Measures", license: "MIT", repository: "a/b" },
);

/** Names no DOM type, which beside the small platform it would have to embed. */
export const painter = esModule(
  "painter",
  "1.0.0",
  `import type { Circle } from "shapes";
   export function paint(shape: Circle): void;`,
  { dependencies: { shapes: "^1.0.0" } },
);
