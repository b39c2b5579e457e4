// The signatures of one `api.json`, each written with what the lines above it allow.
import { isTextList } from "../files/versioned-json.js";
import { OverloadDitto, ParameterDitto, SignatureDitto } from "./ditto.js";
import type { ReadList } from "./field-runs.js";
import { joinFields, type ShortSignature } from "./shared-fields.js";

/** Takes the signatures in their order. `isFirst` says that one is the first of its declaration. */
export function signatureWriter(
  shared: ReadonlyMap<string, ShortSignature>,
): (signature: string, isFirst: boolean) => string | ShortSignature {
  const owners = new SignatureDitto();
  let [overloads, parameters] = [new OverloadDitto(), new ParameterDitto()];
  const shorten = (text: string): string => parameters.shorten(owners.shorten(text));
  return (signature, isFirst) => {
    if (isFirst) [overloads, parameters] = [new OverloadDitto(), new ParameterDitto()];
    const short = shared.get(signature);
    if (!short) return overloads.shortenStart(overloads.shortenEnd(shorten(signature)));
    const [head, list, without, tail] = short;
    const start = overloads.shortenStart(shorten(head));
    return [start, list, without, overloads.shortenEnd(owners.shortenEnd(tail))];
  };
}

/** What is malformed gives no text. */
export function signatureReader(readList: ReadList): (written: unknown) => unknown {
  const [owners, overloads, parameters] = [
    new SignatureDitto(),
    new OverloadDitto(),
    new ParameterDitto(),
  ];
  const restore = (text: string): string => owners.restore(parameters.restore(text));
  return (written) => {
    if (typeof written === "string")
      return restore(overloads.restoreEnd(overloads.restoreStart(written)));
    if (!Array.isArray(written)) return written;
    const [head, name, without, tail] = written as unknown[];
    const fields = typeof name === "string" ? readList(name) : undefined;
    if (typeof head !== "string" || typeof tail !== "string" || !fields || !isTextList(without))
      return undefined;
    const start = restore(overloads.restoreStart(head));
    return start + joinFields(fields, without) + owners.restoreEnd(overloads.restoreEnd(tail));
  };
}
