import { join } from "node:path";
import pLimit from "p-limit";
import pRetry from "p-retry";
import { overLimit, type Limits } from "../../common/limits.js";
import { CrawlError } from "../crawl-error.js";
import { loadNpmOptions, type NpmOptions } from "./npm-config.js";
import { createCircuitBreaker } from "./outage.js";
import { explainFailure, isBrokenAnswer, mayBeDamagedCache } from "./registry-error.js";

export interface RequestOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  cacheDir: string;
  concurrency: number;
  limits: Limits;
}

/** `subject` is the package's name for its metadata, and `name@version` for a tarball. */
export type Requester = <T>(
  name: string,
  subject: string,
  send: (npm: NpmOptions) => Promise<T>,
) => Promise<T>;

/** Adds npm's settings, a time limit and retries. Every failure is a `CrawlError`. */
export function createRequester(options: RequestOptions): Requester {
  const { cwd, env, cacheDir, concurrency, limits } = options;
  const limit = pLimit(concurrency);
  const circuitBreaker = createCircuitBreaker();
  let npmOptions: Promise<NpmOptions> | undefined;

  return async (name, subject, send) => {
    const npm = await (npmOptions ??= loadNpmOptions(cwd, env));
    const registry = String(npm[`${name.split("/")[0] ?? ""}:registry`] ?? npm.registry);

    async function attempt(): ReturnType<typeof send> {
      const abort = new AbortController();
      // npm's `fetch-timeout` only limits silence, so a response that trickles would never end.
      let timer: NodeJS.Timeout | undefined;
      const timeout = new Promise<never>((_, reject) => {
        const message = `Fetching ${subject} went ${overLimit(limits, "requestSeconds")}`;
        timer = setTimeout(() => {
          reject(new CrawlError("network", message));
        }, limits.requestSeconds * 1000);
      });
      try {
        const own = { cache: join(cacheDir, "http"), signal: abort.signal };
        return await Promise.race([send({ ...npm, ...own }), timeout]);
      } catch (error) {
        // A download that was refused halfway would otherwise hold its connection open.
        abort.abort();
        throw explainFailure(error, subject, registry);
      } finally {
        clearTimeout(timer);
      }
    }

    // Tarballs often come from another server than metadata does.
    const server = `${registry} ${name === subject ? "metadata" : "tarballs"}`;
    const mayRetry = (npm.retry as { retries: number }).retries > 0;
    return pRetry(() => limit(() => circuitBreaker(server, subject, attempt)), {
      ...(npm.retry as object),
      retries: 1,
      shouldRetry: ({ error: { cause } }) =>
        mayBeDamagedCache(cause) || (mayRetry && isBrokenAnswer(cause)),
    });
  };
}
