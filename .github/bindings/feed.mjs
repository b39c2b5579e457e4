import { existsSync, readdirSync } from "node:fs";
import { stop } from "./monorepo.mjs";

/**
 * @param {string} source A folder, or the address of a NuGet V3 service index.
 * @returns {Promise<(binding: { id: string, version: string }) => Promise<boolean>>} Whether the
 *   feed has that version.
 */
export async function openFeed(source) {
  if (!/^https?:/.test(source)) {
    const files = (existsSync(source) ? readdirSync(source) : []).map((name) => name.toLowerCase());
    return async ({ id, version }) => files.includes(`${id}.${version}.nupkg`.toLowerCase());
  }
  const index = await getJson(source);
  const base = index?.resources?.find((each) => each["@type"] === "PackageBaseAddress/3.0.0");
  // Without a list of versions, every package is pushed, and the feed skips the duplicates.
  if (!base) return async () => false;
  return async ({ id, version }) => {
    const list = await getJson(`${base["@id"].replace(/\/$/, "")}/${id.toLowerCase()}/index.json`);
    return list?.versions?.includes(version.toLowerCase()) ?? false;
  };
}

/** Undefined if the resource does not exist or needs a login. */
async function getJson(url) {
  try {
    const response = await globalThis.fetch(url);
    if ([401, 403, 404].includes(response.status)) return undefined;
    if (!response.ok) throw new Error(`the answer was ${response.status}`);
    return await response.json();
  } catch (error) {
    return stop(`Cannot read ${url}: ${error.cause?.message ?? error.message}`);
  }
}
