import { CrawlError } from "../crawl-error.js";

/** More than are in flight at once, so that one dropped connection is no outage. */
export const failuresInOutage = 30;

/**
 * Stops asking a server once many requests in a row have failed. Otherwise each package of a long
 * manifest would sit out its own timeouts and retries.
 */
export function watchForOutages(): <T>(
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
