import { randomBytes } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";
import * as http from "node:http";
import * as https from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { generate } from "selfsigned";
import { describe, expect, onTestFinished, test } from "vitest";
import { createCrawler, type CrawlerOptions } from "../../crawler/crawler.js";
import { scratchDirectory } from "../support/files.js";
import { close, isolatedNpmEnv, listen, pack, type TestPackage } from "../support/registry.js";

/** Answers in the registry's place by returning true. `body` is what it would have sent. */
type Fault = (
  request: http.IncomingMessage,
  response: http.ServerResponse,
  body: Buffer,
) => unknown;

const typed = (name: string, files = {}, json = {}): TestPackage => ({
  name,
  version: "1.0.0",
  types: "index.d.ts",
  files: { "index.d.ts": "export declare const marker: 1;", ...files },
  ...json,
});
const isTarball = (request: http.IncomingMessage) => request.url?.endsWith(".tgz");

// Verdaccio cannot be made to misbehave, so these tests serve one package themselves.
async function serve(pkg: TestPackage, fault?: Fault, tls?: https.ServerOptions) {
  const requests: string[] = [];
  const handle: http.RequestListener = (request, response) => {
    requests.push(request.url ?? "");
    const versions = { [pkg.version]: manifest };
    const packument = { name: pkg.name, "dist-tags": { latest: pkg.version }, versions };
    const body = isTarball(request) ? tarball : Buffer.from(JSON.stringify(packument));
    if (fault?.(request, response, body)) return;
    response.writeHead(200, { "cache-control": "max-age=300" }).end(body);
  };
  const server = tls ? https.createServer(tls, handle) : http.createServer(handle);
  const url = await listen(server, tls ? "https" : "http");
  const { tarball, manifest } = pack(pkg, url);
  onTestFinished(() => close(server));
  return { url, requests };
}

async function client(
  url: string,
  npmrc = "",
  options: Partial<CrawlerOptions> = {},
  extraEnv = {},
) {
  const cwd = await scratchDirectory({ "package.json": "{}", ".npmrc": npmrc });
  const env = { ...isolatedNpmEnv(cwd, url), ...extraEnv };
  const crawler = () => createCrawler({ cwd, env, ...options });
  return {
    crawler,
    archives: join(env.BINDERY_CACHE_DIR, "packages-v1"),
    crawl: (name = "a") => crawler().crawl({ name, range: "latest" }),
  };
}

const crawled = { typings: { version: "1.0.0" } };

describe("npm's configuration", () => {
  test("gives a scope its registry and token, which no other registry sees", async () => {
    const secret = await serve(
      typed("@acme/a", { "index.d.ts": 'export * from "b";' }, { dependencies: { b: "1" } }),
      (request, response) =>
        request.headers.authorization !== "Bearer s3cret" && response.writeHead(401).end(),
    );
    const tokens: unknown[] = [];
    const open = await serve(
      typed("b"),
      (request) => void tokens.push(request.headers.authorization),
    );
    const scope = `@acme:registry=${secret.url}\n`;
    const token = `${secret.url.slice("http:".length)}:_authToken=\${ACME_TOKEN}`;

    const allowed = await client(open.url, scope + token, {}, { ACME_TOKEN: "s3cret" });
    expect((await allowed.crawl("@acme/a")).sources).toHaveLength(2);
    expect(tokens).toEqual([undefined, undefined]);
    await expect((await client(open.url, scope)).crawl("@acme/a")).rejects.toThrow(
      `${new URL(secret.url).host} refused access to @acme/a (401). Check the token`,
    );
  });

  test("names the certificate authority", async () => {
    const { private: key, cert } = await generate([{ name: "commonName", value: "127.0.0.1" }], {
      keyType: "ec",
      algorithm: "sha256",
      extensions: [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }],
    });
    const { url } = await serve(typed("a"), undefined, { key, cert });
    const cafile = join(await scratchDirectory({ "ca.pem": cert }), "ca.pem");
    await expect((await client(url)).crawl()).rejects.toThrow('"cafile" in .npmrc');
    expect(await (await client(url, `cafile=${cafile}`)).crawl()).toMatchObject(crawled);
  });

  test("names the proxy", async () => {
    const { url } = await serve(typed("a"));
    const { port, host } = new URL(url);
    const proxied: string[] = [];
    const proxy = http.createServer((request, response) => {
      const target = new URL(request.url ?? "", url);
      proxied.push(target.host);
      http.get(new URL(target.pathname, url), (answer) => answer.pipe(response));
    });
    proxy.on("connect", (request, socket) => {
      proxied.push(request.url ?? "");
      socket.write("HTTP/1.1 200 OK\r\n\r\n");
      socket.pipe(connect(Number(port), "127.0.0.1")).pipe(socket);
    });
    const npmrc = `proxy=${await listen(proxy)}`;
    onTestFinished(() => close(proxy));
    const { crawl } = await client(url, npmrc, {}, { npm_config_noproxy: "nothing.invalid" });
    expect(await crawl()).toMatchObject(crawled);
    expect(proxied).toEqual([host, host]);
  });
});

describe("a fault", () => {
  const faults: Record<string, Fault> = {
    "500": (_, response) => response.writeHead(500).end(),
    "429": (_, response) => response.writeHead(429).end(),
    "a reset": (request) => request.socket.destroy(),
    "half an answer": (request, response, body) => {
      response.writeHead(200, { "content-length": body.length });
      response.write(body.subarray(0, body.length / 2), () => request.socket.destroy());
      return true;
    },
  };

  test.each(Object.entries(faults))("that passes is retried: %s", async (_, fault) => {
    const failed = new Set<unknown>();
    const { url, requests } = await serve(
      typed("a"),
      (request, ...rest) =>
        !failed.has(request.url) && failed.add(request.url) && fault(request, ...rest),
    );
    expect(await (await client(url)).crawl()).toMatchObject(crawled);
    expect(requests).toHaveLength(4);
  });

  test.each(Object.entries(faults))("that stays fails the crawl: %s", async (_, fault) => {
    const { url } = await serve(
      typed("a"),
      (request, ...rest) => isTarball(request) && fault(request, ...rest),
    );
    const { crawl, archives } = await client(url);
    await expect(crawl()).rejects.toMatchObject({
      kind: "network",
      message: expect.stringContaining("a@1.0.0"),
    });
    expect(await readdir(archives)).toEqual([]);
  });

  test.each([
    ["before it answers", () => true],
    ["halfway", (_, response, body) => (response.write(body.subarray(0, 20)), true)],
  ] as [string, Fault][])("is a registry that hangs %s", async (_, hang) => {
    const { url } = await serve(
      typed("a"),
      (request, ...rest) => isTarball(request) && hang(request, ...rest),
    );
    const { crawl } = await client(url, "fetch-timeout=300\nfetch-retries=0");
    await expect(crawl()).rejects.toMatchObject({ kind: "network" });
  });

  test("in a dependency is never taken for missing typings", async () => {
    const { url } = await serve(
      typed("a", { "index.d.ts": 'export * from "b";' }, { dependencies: { b: "1" } }),
      (request, response) => request.url === "/b" && response.writeHead(503).end(),
    );
    await expect((await client(url)).crawl()).rejects.toMatchObject({ kind: "network" });
  });

  test.each([
    ["another package", pack(typed("a", { "b.js": "" }), "").tarball],
    ["not a tarball", Buffer.from("<html>Sign in</html>")],
  ])("is a download that does not match its hash: %s", async (_, bytes) => {
    const { url } = await serve(
      typed("a"),
      (request, response) => isTarball(request) && response.end(bytes),
    );
    const { crawl, archives } = await client(url);
    await expect(crawl()).rejects.toMatchObject({ kind: "integrity" });
    expect(await readdir(archives)).toEqual([]);
  });

  test("is not a 403 for an @types name that was only tried", async () => {
    const { url } = await serve(
      typed("a", { "index.d.ts": 'export * from "alias";' }, { types: undefined }),
      (request, response) => request.url?.startsWith("/@types") && response.writeHead(403).end(),
    );
    const { crawler, crawl } = await client(url);
    expect(await crawler().resolve("a", "1")).not.toHaveProperty("types");
    expect((await crawl()).warnings).toEqual([expect.stringContaining('refers to "alias"')]);
    await expect(crawl("@types/a")).rejects.toMatchObject({ kind: "forbidden" });
  });

  test("is a name that is not there", async () => {
    const { url } = await serve(typed("a"), (_, response) => response.writeHead(404).end());
    await expect((await client(url)).crawl("Chalk")).rejects.toThrow("did you mean chalk?");
  });
});

test.each([
  [{ downloadBytes: 1000 }, "1000 bytes packed"],
  [{ unpackedBytes: 1000 }, "1000 bytes unpacked"],
  [{ filesPerPackage: 2 }, "2 files"],
])("a package is refused past %j", async (limits, text) => {
  const { url } = await serve(typed("a", { "big.bin": randomBytes(500_000) }));
  await expect((await client(url, "", { limits })).crawl()).rejects.toThrow(
    `over the limit of ${text}`,
  );
});

test("only registry specs are accepted", async () => {
  const { url, requests } = await serve(typed("a"));
  const crawler = (await client(url)).crawler();
  for (const range of ["file:.", `git+${url}a.git`, `${url}a.tgz`, "npm:b@1"]) {
    await expect(crawler.resolve("a", range)).rejects.toMatchObject({ kind: "bad-spec" });
  }
  expect(requests).toEqual([]);
});

describe("the cache", () => {
  test("spares every request that can be spared", async () => {
    const { url, requests } = await serve(typed("a"));
    const { crawler, crawl } = await client(url);
    const one = crawler();
    await Promise.all([one.resolve("a", "1"), one.resolve("a", "latest")]);
    expect(requests).toEqual(["/a"]);
    expect(await crawl()).toEqual(await crawl());
    expect(requests.filter((path) => path.endsWith(".tgz"))).toHaveLength(1);
  });

  test.each([
    ["cut short", (bytes: Buffer) => bytes.subarray(0, -3)],
    [
      "altered",
      (bytes: Buffer) =>
        Buffer.from(bytes.toString("latin1").replace("marker", "broken"), "latin1"),
    ],
  ])("repairs a file that was %s", async (_, damage) => {
    const { crawl, archives } = await client((await serve(typed("a"))).url);
    const first = await crawl();
    const file = join(archives, (await readdir(archives))[0]);
    await writeFile(file, damage(await readFile(file)));
    expect(await crawl()).toEqual(first);
  });

  test("survives damage to every file in it", async () => {
    const { crawl, archives } = await client((await serve(typed("a"))).url);
    const first = await crawl();
    const found = await readdir(join(archives, ".."), { recursive: true, withFileTypes: true });
    for (const file of found.filter((entry) => entry.isFile())) {
      if (!file.parentPath.includes("index-"))
        await writeFile(join(file.parentPath, file.name), "junk");
    }
    expect(await crawl()).toEqual(first);
  });

  test("is named when it cannot be written", async () => {
    const cacheDir = await scratchDirectory({ "packages-v1": "a file in the way" });
    const { crawl } = await client((await serve(typed("a"))).url, "", { cacheDir });
    await expect(crawl()).rejects.toMatchObject({ kind: "cache" });
  });
});
