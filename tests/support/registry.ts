import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import type { Server } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Header } from "tar";
import { close, listen } from "./loopback.js";

export { close, listen };

export interface TestPackage {
  name: string;
  version: string;
  /** Path in the package to content. */
  files: Record<string, string | Buffer>;
  /** Any other field goes into package.json. */
  [field: string]: unknown;
}

export type TestRegistry = Awaited<ReturnType<typeof startRegistry>>;

/** Verdaccio on loopback, with no uplink. `env` points npm settings and the cache at it alone. */
export async function startRegistry() {
  // Imported late: it takes a second, and some tests use only this file's other helpers.
  const { runServer } = await import("verdaccio");
  const directory = mkdtempSync(join(tmpdir(), "bindery-registry-"));
  const server: Server = await runServer({
    self_path: directory,
    configPath: join(directory, "config.yaml"),
    storage: join(directory, "storage"),
    uplinks: {},
    packages: { "**": { access: "$all", publish: "$all" } },
    auth: { htpasswd: { file: join(directory, "htpasswd") } },
    web: { enable: false },
    log: { type: "stdout", format: "json", level: "fatal" },
  });
  const url = await listen(server);

  return {
    url,
    env: isolatedNpmEnv(directory, url),
    async publish(...packages: TestPackage[]) {
      for (const pkg of packages) await publish(url, pkg);
    },
    async stop() {
      await close(server);
      rmSync(directory, { recursive: true, force: true });
    },
  };
}

/** Settings under which neither the user's npm configuration nor their cache plays a part. */
export function isolatedNpmEnv(directory: string, registry: string) {
  for (const name of ["user.npmrc", "global.npmrc"]) writeFileSync(join(directory, name), "");
  return {
    npm_config_registry: registry,
    npm_config_userconfig: join(directory, "user.npmrc"),
    npm_config_globalconfig: join(directory, "global.npmrc"),
    npm_config_noproxy: "127.0.0.1",
    // Or npm would now and then ask the registry for its own latest version.
    npm_config_update_notifier: "false",
    npm_config_fetch_retry_mintimeout: "1",
    npm_config_fetch_retry_maxtimeout: "1",
    BINDERY_CACHE_DIR: join(directory, "cache"),
  };
}

/** A package's tarball, and the metadata that a registry at `url` holds for it. */
export function pack({ files, ...json }: TestPackage, url: string) {
  const blocks = Object.entries({ "package.json": JSON.stringify(json), ...files }).flatMap(
    ([path, content]) => {
      const bytes = Buffer.from(content);
      const header = Buffer.alloc(512);
      const fields = { path: `package/${path}`, size: bytes.length, mode: 0o644 };
      new Header({ ...fields, type: "File", mtime: new Date(0) }).encode(header);
      return [header, bytes, Buffer.alloc((512 - (bytes.length % 512)) % 512)];
    },
  );
  const tarball = gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
  const fileName = `${json.name.split("/").at(-1)}-${json.version}.tgz`;
  const dist = {
    tarball: `${url}${json.name}/-/${fileName}`,
    integrity: `sha512-${createHash("sha512").update(tarball).digest("base64")}`,
    shasum: createHash("sha1").update(tarball).digest("hex"),
  };
  return { tarball, fileName, manifest: { ...json, dist } };
}

async function publish(url: string, pkg: TestPackage) {
  const { name, version } = pkg;
  const { tarball, fileName, manifest } = pack(pkg, url);
  const response = await fetch(url + name.replace("/", "%2f"), {
    method: "PUT",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({
      _id: name,
      name,
      "dist-tags": { latest: version },
      versions: { [version]: manifest },
      _attachments: { [fileName]: { data: tarball.toString("base64"), length: tarball.length } },
    }),
  });
  const answer = await response.text();
  if (!response.ok) throw new Error(`Publishing ${name}@${version} failed: ${answer}`);
}
