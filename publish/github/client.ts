import { setTimeout } from "node:timers/promises";
import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { Octokit } from "@octokit/rest";
import Bottleneck from "bottleneck";
import { RepositoryError } from "../errors.js";
import type { OpenOptions } from "../backends/backend.js";
import type { GitHubAddress } from "./address.js";
import { proxiedFetch } from "./proxy.js";
import { isRateLimit, isRequestError } from "./request-errors.js";

export interface Client {
  octokit: Octokit;
  address: GitHubAddress;
  /** The parameters that name the repository. */
  repo: { owner: string; repo: string };
  /** Milliseconds between writes, and before the first retry. */
  pause: number;
}

const retries = 3;
const rateLimitWaits = 5;
/** In seconds. GitHub's limits are by the hour. */
const longestWait = 3700;

export function createClient(address: GitHubAddress, options: OpenOptions): Client {
  const { env = process.env } = options;
  const pause = readPause(env);
  const wait = (seconds: number, _request: object, _octokit: object, waits: number): boolean => {
    if (seconds > longestWait || waits >= rateLimitWaits) return false;
    options.note?.(`GitHub's rate limit is reached. Waiting ${seconds} s.`);
    return true;
  };
  const spaced = (minTime: number): Bottleneck.Group =>
    new Bottleneck.Group({ maxConcurrent: 1, minTime });
  const ignore = (): void => undefined;

  const octokit = new (Octokit.plugin(nameRateLimits, throttling, retry))({
    auth: address.token,
    baseUrl: address.apiUrl,
    userAgent: "fable-bindery",
    request: { fetch: proxiedFetch(address.apiUrl, env) },
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    retry: { retries, retryAfterBaseValue: pause, doNotRetry: clientErrors },
    throttle: {
      onRateLimit: wait,
      onSecondaryRateLimit: wait,
      write: spaced(pause),
      notifications: spaced(3 * pause),
    },
  });
  return { octokit, address, repo: { owner: address.owner, repo: address.repo }, pause };
}

const clientErrors = Array.from({ length: 100 }, (_, index) => 400 + index);

/** The throttling plugin obeys `retry-after` only when the message has these words. */
function nameRateLimits(octokit: Pick<Octokit, "hook">): void {
  octokit.hook.error("request", (error) => {
    if (isRequestError(error) && isRateLimit(error)) {
      const headers = error.response?.headers ?? {};
      const isHourly = headers["x-ratelimit-remaining"] === "0" && !("retry-after" in headers);
      if (!isHourly) error.message += " (secondary rate limit)";
    }
    throw error;
  });
}

function readPause({ BINDERY_WRITE_INTERVAL: text }: NodeJS.ProcessEnv): number {
  if (!text) return 1000;
  if (/^\d{1,3}(\.\d+)?$/.test(text)) return Number(text) * 1000;
  throw new RepositoryError(`BINDERY_WRITE_INTERVAL must be a number of seconds, not "${text}".`);
}

/**
 * Retries a request that creates something, without creating it twice. A request that failed may
 * still have been carried out, so `find` looks for its result before each retry.
 */
export async function createOnce<T>(
  { pause }: Client,
  create: (once: { request: { retries: number } }) => Promise<T>,
  find: () => Promise<T | undefined>,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await create({ request: { retries: 0 } });
    } catch (error) {
      if (!isRequestError(error)) throw error;
      if (error.status < 500 && !/already exists/i.test(error.message)) throw error;
      await setTimeout(pause * attempt ** 2);
      const found = await find();
      if (found !== undefined) return found;
      if (attempt > retries) throw error;
    }
  }
}

/** An error from a registry or a server may quote the token, which must not be published. */
export function withoutToken({ address }: Pick<Client, "address">, text: string): string {
  return text.replaceAll(address.token, "***");
}
