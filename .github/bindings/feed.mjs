import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import process from "node:process";
import { stop } from "./monorepo.mjs";

/**
 * @param {string} source A folder, or the address of a NuGet V3 service index.
 * @returns {Promise<(id: string) => Promise<string[] | undefined>>} The versions that the feed has,
 *   in lower case. Undefined if it shows them only after a login.
 */
export async function openFeed(source) {
  if (!/^https?:/.test(source)) {
    const files = (existsSync(source) ? readdirSync(source) : []).map((name) =>
      /^(.+?)\.(\d+\.\d+\.\d+.*)\.nupkg$/.exec(name.toLowerCase()),
    );
    return async (id) =>
      files.flatMap((parts) => (parts?.[1] === id.toLowerCase() ? parts[2] : []));
  }
  const index = await getJson(source);
  const base = index?.resources?.find((each) => each["@type"] === "PackageBaseAddress/3.0.0");
  if (!base) return async () => undefined;
  return async (id) => {
    const list = await getJson(`${base["@id"].replace(/\/$/, "")}/${id.toLowerCase()}/index.json`);
    return list && (list.versions ?? []);
  };
}

/** Empty if the resource does not exist, and undefined if it needs a login. */
async function getJson(url) {
  try {
    const response = await globalThis.fetch(url);
    if (response.status === 404) return {};
    if ([401, 403].includes(response.status)) return undefined;
    if (!response.ok) throw new Error(`the answer was ${response.status}`);
    return await response.json();
  } catch (error) {
    return stop(`Cannot read ${url}: ${error.cause?.message ?? error.message}`);
  }
}

/**
 * `--skip-duplicate` would take every 409 for a duplicate, also nuget.org's refusal of a reserved
 * prefix. So this reads the reason.
 * @param {boolean} isAbsent The feed's list lacks this version. It may lag behind a push.
 * @returns {"pushed" | "duplicate" | "limited" | "refused"}
 */
export function push(file, source, isAbsent) {
  // From SDK 10.0.300, dotnet reads NUGET_API_KEY itself, so the key is in no process's arguments.
  const { status, error, stdout, stderr } = spawnSync(
    "dotnet",
    ["nuget", "push", file, "--source", source],
    { encoding: "utf8", env: { ...process.env, DOTNET_CLI_UI_LANGUAGE: "en" } },
  );
  if (error) stop(`Cannot run dotnet: ${error.message}`);
  process.stdout.write(stdout + stderr);
  if (status === 0) return "pushed";
  const [, code, reason] = /indicate success: (\d+)(.*)/.exec(stdout + stderr) ?? [];
  if (code === "429" || (code === "403" && /quota/i.test(reason))) return "limited";
  if (code !== "409" || /reserved/i.test(reason)) return "refused";
  return /already/i.test(reason) || !isAbsent ? "duplicate" : "refused";
}
