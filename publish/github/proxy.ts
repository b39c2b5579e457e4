import { createRequire } from "node:module";

/**
 * A `fetch` that uses `HTTPS_PROXY` and `NO_PROXY`, as git and npm do. Node's own ignores them.
 * Undefined if no proxy is set.
 */
export function proxiedFetch(apiUrl: string, env: NodeJS.ProcessEnv): typeof fetch | undefined {
  const read = (name: string): string | undefined => env[name] || env[name.toUpperCase()];
  const address = read(apiUrl.startsWith("https:") ? "https_proxy" : "http_proxy");
  if (!address) return undefined;
  const proxy = address.includes("://") ? address : `http://${address}`;
  const noProxy = (read("no_proxy") ?? "").replaceAll("*.", ".");
  if (noProxy.trim() === "*") return undefined;
  const npmFetch = createRequire(import.meta.url)("make-fetch-happen") as {
    defaults: (options: object) => typeof fetch;
  };
  // Octokit retries, and knows which requests are safe to repeat.
  return npmFetch.defaults({ proxy, noProxy, retry: false, timeout: 300_000 });
}
