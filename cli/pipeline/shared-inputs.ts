import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { hashOf } from "../../converter/verify/cache.js";
import { platformVersions } from "../../crawler/platform.js";
import type { Inputs } from "../../publish/request.js";

/** What decides every binding: the converter's code and the platform's typings. */
export type SharedInputs = Pick<Inputs, "converter" | "platform">;

export function sharedInputs(): SharedInputs {
  const root = fileURLToPath(new URL("../../converter", import.meta.url));
  const code = readdirSync(root, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => path.endsWith(extname(import.meta.url)) && !path.startsWith("verify/"))
    .sort()
    .map((path) => [path, readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n")]);
  return { converter: hashOf(code), platform: hashOf(platformVersions()) };
}
