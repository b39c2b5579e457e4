import { CrawlError } from "../crawl-error.js";

/** pacote retries a request that fails, but not an answer that breaks off halfway. */
export function isBrokenAnswer(error: unknown): boolean {
  return hasCode(error, [
    "ECONNRESET",
    "EPIPE",
    "ERR_STREAM_PREMATURE_CLOSE",
    "FETCH_ERROR",
    "EIDLETIMEOUT",
  ]);
}

/** pacote drops an entry of its cache that is damaged or was pruned, but does not ask again. */
export function mayBeDamagedCache(error: unknown): boolean {
  return hasCode(error, ["EBADSIZE", "EINTEGRITY", "ENOENT"]);
}

function hasCode(error: unknown, codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException | undefined)?.code ?? "");
}

/** Turns an error of pacote into one for the user. `subject` is a name or `name@version`. */
export function explainFailure(error: unknown, subject: string, url: string): CrawlError {
  if (error instanceof CrawlError) return error;
  const { code = "", message, path } = error as NodeJS.ErrnoException;
  const host = URL.canParse(url) ? new URL(url).host : "the registry";
  const failure = (kind: CrawlError["kind"], text: string): CrawlError =>
    new CrawlError(kind, text, { cause: error });

  if (code === "E404") {
    const lower = subject.toLowerCase();
    const fix =
      lower === subject
        ? "Check the spelling, and for a private package the registry and token in .npmrc."
        : `Names are case-sensitive: did you mean ${lower}?`;
    return failure("not-found", `${subject} was not found at ${host}. ${fix}`);
  }
  if (code === "E401" || code === "E403") {
    const text = `${host} refused access to ${subject} (${code.slice(1)}). Check the token for that registry in .npmrc, and that it offers this package.`;
    return failure(code === "E401" ? "unauthorized" : "forbidden", text);
  }
  if (code === "EINTEGRITY") {
    const text = `The download of ${subject} from ${host} does not match its published integrity hash, so it was not used.`;
    return failure("integrity", text);
  }
  if (code.startsWith("TAR_") || code.startsWith("Z_")) {
    return failure("bad-package", `The tarball of ${subject} cannot be unpacked: ${message}`);
  }
  if (["ENOSPC", "EDQUOT", "EFBIG"].includes(code) || path !== undefined) {
    const text = `${subject} could not be written to the cache: ${message}. BINDERY_CACHE_DIR moves the cache.`;
    return failure("cache", text);
  }
  const fix = /CERT|SIGNATURE/.test(code) ? ' Name its authority with "cafile" in .npmrc.' : "";
  const reason = message.replace(/\/\/[^/\s]*@/g, "//");
  return failure("network", `${subject} could not be fetched from ${host}: ${reason}.${fix}`);
}
