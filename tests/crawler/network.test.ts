// @module-tag integration
import { randomBytes } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";
import * as http from "node:http";
import * as https from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { generate } from "selfsigned";
import { Header } from "tar";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { scanInWorker } from "../../pipeline/plan/scan-in-worker.js";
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
    archives: join(env.BINDERY_CACHE_DIR, "packages-v3"),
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

  test("is an answer that never ends", async () => {
    const { url } = await serve(typed("a"), (_, response) => (response.write("{"), true));
    const { crawl } = await client(url, "", {}, { BINDERY_REQUEST_TIME_LIMIT: "0.1" });
    await expect(crawl()).rejects.toThrow("0.1 seconds. BINDERY_REQUEST_TIME_LIMIT raises it.");
  });

  test("that meets every request ends the asking", async () => {
    const { url, requests } = await serve(typed("a"), (_, response) =>
      response.writeHead(503).end(),
    );
    const crawler = (await client(url, "fetch-retries=0", { concurrency: 1 })).crawler();
    const names = Array.from({ length: 40 }, (_, index) => `a${index}`);
    const results = await Promise.allSettled(names.map((name) => crawler.resolve(name, "1")));
    expect(requests).toHaveLength(30);
    expect(results.at(-1).reason.message).toMatch(/^a39 was not asked for, after 30 .*503/);
  });

  test("is a name in the wrong case, also where the registry ignores case", async () => {
    const { url } = await serve(typed("chalk"));
    await expect((await client(url)).crawl("Chalk")).rejects.toThrow("did you mean chalk?");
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
  ["BINDERY_DOWNLOAD_LIMIT", 0.01, "10486 bytes packed"],
  ["BINDERY_UNPACKED_LIMIT", 0.01, "10486 bytes unpacked"],
  ["BINDERY_FILE_COUNT_LIMIT", 2, "2 files"],
  ["BINDERY_FOLDER_DEPTH_LIMIT", 1, "1 folders inside one another"],
  ["BINDERY_FILE_SIZE_LIMIT", 0.01, "10486 bytes for one file"],
  ["BINDERY_TYPINGS_LIMIT", 0.01, "10486 bytes of typings"],
  ["BINDERY_NESTING_LIMIT", 5, "5 levels of nesting"],
])("a package is refused past %s, until that is raised", async (variable, value, text) => {
  const typings = `export type A = [[[[[[1]]]]]]; // ${randomBytes(20_000).toString("hex")}`;
  const { url } = await serve(typed("a", { "index.d.ts": typings, "a/b/c.txt": "" }));
  const crawl = async (limit) => (await client(url, "", {}, { [variable]: `${limit}` })).crawl();
  await expect(crawl(value)).rejects.toThrow(`over the limit of ${text}. ${variable} raises it.`);
  expect(await crawl(value * 10)).toMatchObject(crawled);
});

test("a download is refused as soon as it passes a limit", async () => {
  const { url } = await serve(
    typed("a", { "big.bin": randomBytes(200_000) }),
    // The rest never comes.
    (request, response, body) => isTarball(request) && (response.write(body.subarray(0, -9)), true),
  );
  const { crawl, archives } = await client(url, "", { limits: { downloadBytes: 1000 } });
  await expect(crawl()).rejects.toMatchObject({ kind: "too-large" });
  expect(await readdir(archives)).toEqual([]);
});

test.each(["identity", "gzip"])("metadata without end is refused, sent as %s", async (coding) => {
  const { url, requests } = await serve(typed("a"), (_, response) => {
    const spaces = Buffer.alloc(100_000, " ");
    response.writeHead(200, { "content-encoding": coding });
    const timer = setInterval(
      () => response.write(coding === "gzip" ? gzipSync(spaces) : spaces),
      1,
    );
    return response.on("close", () => clearInterval(timer));
  });
  const { crawl } = await client(url, "", {}, { BINDERY_METADATA_LIMIT: "1" });
  await expect(crawl()).rejects.toThrow(
    "a is over the limit of 1 MiB of metadata. BINDERY_METADATA_LIMIT raises it.",
  );
  expect(requests).toEqual(["/a"]);
});

test("a file that is too large or deep for the shared thread is parsed on another", async () => {
  const large = `export * from "./b"; // ${"x".repeat(2 ** 21)}`;
  const deep = `export type A = ${"[".repeat(20_000)}${"]".repeat(20_000)};`;
  const { url } = await serve(typed("a", { "index.d.ts": large, "b.d.ts": deep }));
  const inWorker = vi.fn(scanInWorker);
  await expect((await client(url, "", { scanInWorker: inWorker })).crawl()).rejects.toThrow(
    "a@1.0.0/b.d.ts:1 is over the limit of 500 levels",
  );
  expect(inWorker).toHaveBeenCalledTimes(2);
});

test("no path or link in a tarball, and no import, reaches a file outside the package", async () => {
  const outside = await scratchDirectory({ "secret.d.ts": "export const secret: 1;" });
  const secret = join(outside, "secret");
  const climb = `${"../".repeat(12)}${outside.slice(1)}`;
  const imports = ["./soft", "./hard", secret, `${climb}/secret`];
  const typings = `/// <reference path="${climb}/secret.d.ts" />
${imports.map((path) => `export * from "${path}";`).join("")}`;
  const pkg = typed("a", { "index.d.ts": typings, [`${climb}/written.d.ts`]: "" });
  const links = Object.entries({ soft: "SymbolicLink", hard: "Link" }).map(([name, type]) => {
    const header = Buffer.alloc(512);
    const fields = { path: `package/${name}.d.ts`, linkpath: `${secret}.d.ts`, size: 0, type };
    new Header(fields).encode(header);
    return header;
  });
  const tarball = Buffer.concat([...links, gunzipSync(pack(pkg, "").tarball)]);
  const { url } = await serve(pkg, (request, response, body) =>
    response.end(isTarball(request) ? tarball : `${body}`.replace(/,"integrity":[^}]*/, "")),
  );
  const { typings: found, warnings } = await (await client(url)).crawl();
  expect(Object.keys(found.files)).toEqual(["/a@1.0.0/index.d.ts"]);
  expect(warnings).toHaveLength(5);
  expect(await readdir(outside)).toEqual(["secret.d.ts"]);
});

test.each([
  ["a byte-order mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
])("a package.json with %s still leads to the typings", async (_, encode) => {
  const files = { "package.json": encode('{\r\n"types": "b.d.ts"}'), "b.d.ts": "export {};" };
  const { typings } = await (await client((await serve(typed("a", files))).url)).crawl();
  expect(typings.entries[0].file).toBe("/a@1.0.0/b.d.ts");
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

  test.each([
    ["every file but its indexes", /^(?!.*index-)/],
    ["every file", /^/],
  ])("survives damage to %s, also with retries turned off", async (_, damaged) => {
    const { crawl, archives } = await client((await serve(typed("a"))).url, "fetch-retries=0");
    const first = await crawl();
    const found = await readdir(join(archives, ".."), { recursive: true, withFileTypes: true });
    for (const file of found.filter((entry) => entry.isFile())) {
      if (damaged.test(file.parentPath)) await writeFile(join(file.parentPath, file.name), "junk");
    }
    expect(await crawl()).toEqual(first);
  });

  test("is named when it cannot be written", async () => {
    const cacheDir = await scratchDirectory({ "packages-v3": "a file in the way" });
    const { crawl } = await client((await serve(typed("a"))).url, "", { cacheDir });
    await expect(crawl()).rejects.toMatchObject({ kind: "cache" });
  });
});
