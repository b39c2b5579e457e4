export type TextEncoding = "utf-8" | "utf-16le" | "utf-16be";

/** Decodes UTF-8 or UTF-16, drops the byte-order mark, and turns every line end into `\n`. */
export function decodeText(bytes: Uint8Array): string {
  const text = new TextDecoder(detectEncoding(bytes)).decode(bytes);
  return text.includes("\r") ? text.replace(/\r+\n|\r/g, "\n") : text;
}

/** False if `decodeText` has to put U+FFFD for some of the bytes. Valid text can have that character too. */
export function isValidText(bytes: Uint8Array): boolean {
  try {
    new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

// YAML and TypeScript files start with an ASCII character. So without a byte-order mark, a zero
// among the first two bytes means UTF-16.
export function detectEncoding(bytes: Uint8Array): TextEncoding {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}
