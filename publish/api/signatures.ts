// The signatures of one `api.json`, each written with what the lines above it allow.
import { isTextList } from "../files/versioned-json.js";
import { OverloadDitto, SignatureDitto } from "./ditto.js";
import type { ReadList } from "./field-runs.js";
import { joinFields, type ShortSignature } from "./shared-fields.js";

/** Takes the signatures in their order. `isFirst` says that one is the first of its declaration. */
export function signatureWriter(
  shared: ReadonlyMap<string, ShortSignature>,
): (signature: string, isFirst: boolean) => string | ShortSignature {
  const owners = new SignatureDitto();
  let overloads = new OverloadDitto();
  return (signature, isFirst) => {
    if (isFirst) overloads = new OverloadDitto();
    const short = shared.get(signature);
    if (!short) return overloads.shortenStart(overloads.shortenEnd(owners.shorten(signature)));
    const [head, list, without, tail] = short;
    const start = overloads.shortenStart(owners.shorten(head));
    return [start, list, without, overloads.shortenEnd(owners.shortenEnd(tail))];
  };
}

/** What is malformed gives no text. */
export function signatureReader(readList: ReadList): (written: unknown) => unknown {
  const [owners, overloads] = [new SignatureDitto(), new OverloadDitto()];
  return (written) => {
    if (typeof written === "string")
      return owners.restore(overloads.restoreEnd(overloads.restoreStart(written)));
    if (!Array.isArray(written)) return written;
    const [head, name, without, tail] = written as unknown[];
    const fields = typeof name === "string" ? readList(name) : undefined;
    if (typeof head !== "string" || typeof tail !== "string" || !fields || !isTextList(without))
      return undefined;
    const start = owners.restore(overloads.restoreStart(head));
    return start + joinFields(fields, without) + owners.restoreEnd(overloads.restoreEnd(tail));
  };
}
