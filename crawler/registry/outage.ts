import { CrawlError } from "../crawl-error.js";

/** More than the requests in flight, so that one dropped connection cannot reach it. */
export const failuresInOutage = 30;

/**
 * A circuit breaker: it stops asking a server after many failures in a row. Otherwise each package
 * of a long manifest would wait through its own timeouts and retries.
 */
export function createCircuitBreaker(): <T>(
  server: string,
  subject: string,
  send: () => Promise<T>,
) => Promise<T> {
  const failures = new Map<string, { count: number; last: string }>();
  return async (server, subject, send) => {
    const { count = 0, last = "" } = failures.get(server) ?? {};
    if (count >= failuresInOutage) {
      const message = `${subject} was not asked for, after ${count} failures in a row. The last: ${last}`;
      throw new CrawlError("network", message);
    }
    try {
      const answer = await send();
      failures.delete(server);
      return answer;
    } catch (error) {
      if (error instanceof CrawlError && error.kind === "network")
        failures.set(server, {
          count: (failures.get(server)?.count ?? 0) + 1,
          last: error.message,
        });
      else failures.delete(server);
      throw error;
    }
  };
}
