import { overLimit, readLimits, type LimitName } from "../common/limits.js";
import type { Limits as Settings } from "../common/limits.js";
import { CrawlError } from "./crawl-error.js";

export interface Limits extends Settings {
  /** Entry points that are bound when the manifest names none. */
  defaultEntries: number;
}

export function crawlLimits(env?: NodeJS.ProcessEnv): Limits {
  return { ...readLimits(env), defaultEntries: 50 };
}

export function tooLarge(subject: string, limits: Settings, name: LimitName, of?: string): Error {
  return new CrawlError("too-large", `${subject} is ${overLimit(limits, name, of)}`);
}
