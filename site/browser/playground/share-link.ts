// The input travels in the fragment, which a browser sends to no server.
import type { Input } from "../../protocol.js";

/** Limits decompression, because a short link can unpack to gigabytes. */
const largestInput = 10_000_000;

export async function toFragment({ text, module }: Input): Promise<string> {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const code = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#${new URLSearchParams({ module, code }).toString()}`;
}

/** Undefined if the fragment has no input. Rejects a truncated one, which fails gzip's checksum. */
export async function fromFragment(fragment: string): Promise<Input | undefined> {
  const fields = new URLSearchParams(fragment.slice(1));
  const code = fields.get("code");
  if (code === null) return undefined;
  const binary = atob(code.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > largestInput) throw new RangeError("The input is too large.");
      output.enqueue(chunk);
    },
  });
  const unpacked = new Blob([Uint8Array.from(binary, (each) => each.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream("gzip"))
    .pipeThrough(limit);
  const text = await new Response(unpacked).text();
  return { text: text.replace(/\r+\n|\r/g, "\n"), module: fields.get("module") ?? "" };
}

export function linkTo(fragment: string): string {
  return new URL(fragment, location.href).href;
}
