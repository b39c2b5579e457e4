export type TextEncoding = "utf-8" | "utf-16le" | "utf-16be";

/** Text as people save it, less its byte-order mark and with `\n` line ends. */
export function decodeText(bytes: Uint8Array): string {
  const text = new TextDecoder(detectEncoding(bytes)).decode(bytes);
  return text.includes("\r") ? text.replace(/\r+\n|\r/g, "\n") : text;
}

// YAML and TypeScript start with an ASCII character, so a zero byte gives unmarked UTF-16 away.
export function detectEncoding(bytes: Uint8Array): TextEncoding {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}
