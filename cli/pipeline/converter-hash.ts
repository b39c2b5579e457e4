import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { hashOf } from "../../converter/verify/cache.js";
import { platformVersions } from "../../crawler/platform.js";

/** Stands for the converter's code and the platform's typings: what decides every binding. */
export function converterHash(): string {
  const root = fileURLToPath(new URL("../../converter", import.meta.url));
  const code = readdirSync(root, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => path.endsWith(extname(import.meta.url)) && !path.startsWith("verify/"))
    .sort()
    .map((path) => [path, readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n")]);
  return hashOf([code, platformVersions()]);
}
