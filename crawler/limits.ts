export interface Limits {
  downloadBytes: number;
  unpackedBytes: number;
  filesPerPackage: number;
  /** Packages that one crawl may read. */
  packages: number;
  /** Entry points that are bound when the manifest names none. */
  defaultEntries: number;
}

const mebibyte = 1024 * 1024;

export const defaultLimits: Limits = {
  downloadBytes: 256 * mebibyte,
  unpackedBytes: 1024 * mebibyte,
  filesPerPackage: 200_000,
  packages: 500,
  defaultEntries: 50,
};

export function formatBytes(bytes: number): string {
  return bytes < mebibyte ? `${bytes} bytes` : `${Math.round(bytes / mebibyte)} MiB`;
}
