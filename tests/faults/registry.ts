import { createServer, type RequestListener } from "node:http";
import { afterAll } from "vitest";
import { close, listen, pack, type TestPackage } from "../support/registry.js";

/** A registry on loopback, in which any path's answer can be replaced. */
export async function faultyRegistry() {
  const answers = new Map<string, Buffer | RequestListener>();
  const server = createServer((request, response) => {
    const answer = answers.get(decodeURIComponent(request.url.slice(1)));
    if (typeof answer === "function") return answer(request, response);
    response.writeHead(answer ? 200 : 404, { "cache-control": "no-store" }).end(answer ?? "{}");
  });
  // Retries are off, so a connection that closed just as it was reused would fail a sound package.
  server.keepAliveTimeout = 0;
  const url = await listen(server);
  afterAll(() => close(server));

  /** Makes this the package's only version. `serve` may answer for its tarball. */
  function publish(pkg: TestPackage, serve?: (tarball: Buffer) => Buffer | RequestListener) {
    const { name, version } = pkg;
    const { tarball, manifest } = pack(pkg, url);
    const document = { name, "dist-tags": { latest: version }, versions: { [version]: manifest } };
    answers.set(name, Buffer.from(JSON.stringify(document)));
    answers.set(manifest.dist.tarball.slice(url.length), serve?.(tarball) ?? tarball);
  }
  return { url, answers, publish };
}
