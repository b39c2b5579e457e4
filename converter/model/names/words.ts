import { limits } from "../limits.js";

/** `aria-label` gives `AriaLabel`. Letters after the first of each word keep their case. */
export function pascalCase(text: string): string {
  return text
    .split(/[^\p{L}\p{Nd}]+/u)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
}

export function camelCase(text: string): string {
  const pascal = pascalCase(text);
  return pascal.charAt(0).toLowerCase() + pascal.slice(1);
}

/** Shortens an identity key. It never appears in a name. */
export function digest(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x5bd1e995) ^ (high >>> 15);
  }
  return `${(low >>> 0).toString(36)}.${(high >>> 0).toString(36)}`;
}

/**
 * For a key made of IDs, which hold paths such as `/pkg@1.2.3/index.d.ts`. Names are told apart in
 * the order of these digests, so a minor or a patch must not change them.
 */
export function digestOfIds(key: string): string {
  return digest(key.replace(/@(0\.\d+|\d+)\.\d[^/]*\//g, "@$1/"));
}

/** As many of the parts as fit a name that can still be read. */
export function fitName(start: string, parts: string[], joiner: string): string {
  let name = start;
  for (const [index, part] of parts.entries()) {
    const longer = `${name}${index > 0 ? joiner : ""}${part}`;
    if (name && longer.length > limits.nameLength) break;
    name = longer;
  }
  return name;
}

/** They name the casts of `OneOf`, as in `AsFirst`. */
export const ordinals = [
  "First",
  "Second",
  "Third",
  "Fourth",
  "Fifth",
  "Sixth",
  "Seventh",
  "Eighth",
  "Ninth",
];
