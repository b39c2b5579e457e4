import type { Limits } from "../../common/limits.js";
import { tooLarge } from "../limits.js";
import type { NpmOptions } from "./npm-config.js";
import type { Packument } from "./release.js";

/** Calls npm-registry-fetch directly, because pacote reads a response of any size into memory. */
export async function fetchMetadata(
  name: string,
  npm: NpmOptions,
  limits: Limits,
): Promise<Packument> {
  const { default: fetch } = await import("npm-registry-fetch");
  const options = { ...npm, spec: `${name}@latest`, headers: { accept: "application/json" } };
  const { body } = await fetch(`/${name.replace("/", "%2f")}`, options);
  const chunks: Buffer[] = [];
  let bytes = 0;
  // Not `for await`, which misses an error between two chunks, as from a damaged cache.
  await new Promise((resolve, reject) => {
    body.on("error", reject).on("end", resolve);
    body.on("data", (chunk: Buffer) => {
      bytes += chunk.length;
      chunks.push(chunk);
      if (bytes <= limits.metadataBytes) return;
      // Otherwise all that has arrived is inflated and cached before the request can be aborted.
      body.pause();
      reject(tooLarge(name, limits, "metadataBytes", "of metadata"));
    });
  });
  try {
    return JSON.parse(Buffer.concat(chunks).toString()) as Packument;
  } catch (cause) {
    throw Object.assign(new Error("its answer is not JSON", { cause }), { code: "FETCH_ERROR" });
  }
}
