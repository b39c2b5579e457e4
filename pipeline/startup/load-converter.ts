import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defaultCacheDirectory } from "../../common/cache/cache.js";
import type * as Converter from "../../converter/convert.js";
import { requireWithBytecode } from "./bytecode.js";

/** The build bundles the converter's modules into this one file, which loads much faster. */
export const converterBundle = fileURLToPath(new URL("./converter-bundle.cjs", import.meta.url));

/** Call it before anything imports TypeScript, which would load it the slow way. */
export function preloadTypeScript(): void {
  requireWithBytecode("typescript", join(defaultCacheDirectory(), "code"));
}

/** The bundle in a built Bindery, and otherwise the sources. */
export async function loadConverter(): Promise<typeof Converter> {
  return existsSync(converterBundle)
    ? (requireWithBytecode(converterBundle) as typeof Converter)
    : import("../../converter/convert.js");
}
