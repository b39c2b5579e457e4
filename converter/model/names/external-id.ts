// The TypeScript tree refers to an F# type from the manifest's `map` by an ID of this form.
import type { ExternalType } from "../overrides.js";

const prefix = "external:";

export function externalId({ name, arity }: ExternalType): string {
  return `${prefix}${name}/${arity}`;
}

export function isExternal(id: string): boolean {
  return id.startsWith(prefix);
}
