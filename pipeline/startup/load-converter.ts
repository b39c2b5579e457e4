import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type * as Converter from "../../converter/convert.js";
import { requireWithBytecode } from "./bytecode.js";

/** The build joins the converter's hundred modules in this file, which loads much faster. */
export const converterBundle = fileURLToPath(new URL("./converter-bundle.cjs", import.meta.url));

export async function loadConverter(): Promise<typeof Converter> {
  return existsSync(converterBundle)
    ? (requireWithBytecode(converterBundle) as typeof Converter)
    : import("../../converter/convert.js");
}
