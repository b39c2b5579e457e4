import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { create } from "tar";
import type { Bench } from "./bench.js";

export interface RegistryPackage {
  name: string;
  typings: string;
  dependencies: Record<string, string>;
}

export interface LoopbackRegistry {
  /** Points npm's settings at it, and away from the user's own. */
  env: NodeJS.ProcessEnv;
  close: () => void;
}

/** Answers from memory, so that it takes next to nothing from the run that is measured. */
export async function servePackages(
  bench: Bench,
  packages: RegistryPackage[],
): Promise<LoopbackRegistry> {
  const answers = new Map<string | undefined, string | Buffer>();
  const server = createServer(({ url }, response) => {
    response.writeHead(answers.has(url) ? 200 : 404).end(answers.get(url));
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const cwd = bench.folder("registry");
  mkdirSync(join(cwd, "package"));
  for (const { name, typings, dependencies } of packages) {
    const json = { name, version: "1.0.0", types: "index.d.ts", dependencies };
    writeFileSync(join(cwd, "package/package.json"), JSON.stringify(json));
    writeFileSync(join(cwd, "package/index.d.ts"), typings);
    const tarball = await create({ cwd, gzip: true }, ["package"]).concat();
    const path = `/${name}/-/${name}-1.0.0.tgz`;
    const integrity = `sha512-${createHash("sha512").update(tarball).digest("base64")}`;
    const versions = { "1.0.0": { ...json, dist: { tarball: origin + path, integrity } } };
    answers.set(`/${name}`, JSON.stringify({ name, "dist-tags": { latest: "1.0.0" }, versions }));
    answers.set(path, tarball);
  }
  const env = {
    npm_config_registry: origin,
    npm_config_noproxy: "127.0.0.1",
    npm_config_userconfig: join(cwd, "user.npmrc"),
    npm_config_globalconfig: join(cwd, "global.npmrc"),
  };
  return { env, close: () => server.close() };
}
