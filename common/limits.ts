// The limits that a user can set. docs/limits.md says where the fixed ones are.
import { totalmem } from "node:os";

const mebibyte = 2 ** 20;
const halfOfMemory = Math.floor(totalmem() / mebibyte / 2);

/** Each limit's environment variable, with its unit and its default in that unit. */
export const limitSettings = {
  convertSeconds: ["BINDERY_TIME_LIMIT", "seconds", 600],
  compileSeconds: ["BINDERY_COMPILE_TIME_LIMIT", "seconds", 3600],
  requestSeconds: ["BINDERY_REQUEST_TIME_LIMIT", "seconds", 1200],
  memoryBytes: ["BINDERY_MEMORY_LIMIT", "MiB", Math.max(2048, Math.min(8192, halfOfMemory))],
  compileBytes: ["BINDERY_COMPILE_MEMORY_LIMIT", "MiB", Math.max(4096, halfOfMemory)],
  metadataBytes: ["BINDERY_METADATA_LIMIT", "MiB", 256],
  downloadBytes: ["BINDERY_DOWNLOAD_LIMIT", "MiB", 256],
  unpackedBytes: ["BINDERY_UNPACKED_LIMIT", "MiB", 1024],
  filesPerPackage: ["BINDERY_FILE_COUNT_LIMIT", "files", 200_000],
  folderDepth: ["BINDERY_FOLDER_DEPTH_LIMIT", "folders", 50],
  fileBytes: ["BINDERY_FILE_SIZE_LIMIT", "MiB", 64],
  typingsBytes: ["BINDERY_TYPINGS_LIMIT", "MiB", 256],
  packages: ["BINDERY_PACKAGE_LIMIT", "packages", 500],
  nesting: ["BINDERY_NESTING_LIMIT", "levels", 500],
  manifestBytes: ["BINDERY_MANIFEST_LIMIT", "MiB", 1],
  cacheBytes: ["BINDERY_CACHE_LIMIT", "MiB", 4096],
} as const;

export type LimitName = keyof typeof limitSettings;
/** In bytes, seconds or items. */
export type Limits = Record<LimitName, number>;

/** A limit's environment variable has a bad value. The command ends with exit code 2. */
export class SettingError extends Error {
  override name = "SettingError";
}

/** Node's timers overflow at about 24 days. */
const maxSeconds = 86_400;

export function readLimits(env: NodeJS.ProcessEnv = process.env): Limits {
  const entries = Object.entries(limitSettings).map(([name, [variable, unit, fallback]]) => {
    const text = env[variable]?.trim() ?? "";
    const amount = text === "" ? fallback : Number(text);
    const max = unit === "seconds" ? maxSeconds : Number.MAX_SAFE_INTEGER;
    if (amount > 0 && amount <= max) return [name, unit === "MiB" ? amount * mebibyte : amount];
    const bound = unit === "seconds" ? `, up to ${maxSeconds}` : "";
    throw new SettingError(
      `${variable} is "${text}". Give the ${unit} as a number above 0${bound}.`,
    );
  });
  return Object.fromEntries(entries) as Limits;
}

/** The end of a message: "over the limit of 256 MiB packed. BINDERY_DOWNLOAD_LIMIT raises it." */
export function overLimit(limits: Limits, name: LimitName, of?: string): string {
  const [variable, unit] = limitSettings[name];
  const amount = unit === "MiB" ? formatBytes(limits[name]) : `${limits[name]} ${unit}`;
  return `over the limit of ${amount}${of ? ` ${of}` : ""}. ${variable} raises it.`;
}

function formatBytes(bytes: number): string {
  if (bytes < mebibyte) return `${Math.round(bytes)} bytes`;
  return `${Number((bytes / mebibyte).toFixed(2))} MiB`;
}
