export type CrawlErrorKind =
  /** The registry answered, and has no such package or version. */
  | "not-found"
  | "no-typings"
  | "bad-spec"
  | "bad-package"
  | "too-large"
  | "integrity"
  | "denied"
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

/** Absence is an answer. Any other failure must stop the crawl, or an outage would lose types. */
export async function unlessMissing<T>(pending: Promise<T>): Promise<T | undefined> {
  try {
    return await pending;
  } catch (error) {
    if (error instanceof CrawlError && error.kind === "not-found") return undefined;
    throw error;
  }
}
