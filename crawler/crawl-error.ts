export type CrawlErrorKind =
  /** The registry answered, and has no such package or version. */
  | "not-found"
  /** A package that the typings need was not found, or no longer is. */
  | "missing-dependency"
  | "no-typings"
  | "bad-spec"
  | "bad-package"
  | "too-large"
  | "integrity"
  /** 401: no valid token. */
  | "unauthorized"
  /** 403: the token or the registry's policy does not cover this package. */
  | "forbidden"
  | "network"
  | "cache";

/** A failure whose message is meant for the user. */
export class CrawlError extends Error {
  override name = "CrawlError";

  constructor(
    readonly kind: CrawlErrorKind,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/**
 * Undefined if the package or version does not exist. Other failures still throw: otherwise a
 * registry outage would silently give a binding with fewer types.
 */
export function unlessMissing<T>(pending: Promise<T>): Promise<T | undefined> {
  return unless(["not-found"], pending);
}

/** Also undefined for 403, which some mirrors answer for a guessed name that does not exist. */
export function unlessUnavailable<T>(pending: Promise<T>): Promise<T | undefined> {
  return unless(["not-found", "forbidden"], pending);
}

async function unless<T>(kinds: CrawlErrorKind[], pending: Promise<T>): Promise<T | undefined> {
  try {
    return await pending;
  } catch (error) {
    if (error instanceof CrawlError && kinds.includes(error.kind)) return undefined;
    throw error;
  }
}
