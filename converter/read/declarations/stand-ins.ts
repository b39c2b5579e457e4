// A single file cannot refer to the platform's bindings, and embedding the whole DOM would swamp
// it. So a platform type is an empty stand-in there, unless something inherits its members.
//
//   mount(at: HTMLElement)   →   interface HTMLElement {}
import type ts from "typescript";
import { nominalSymbol } from "../checker/type-facts.js";
import { idOf, isPlatform, packageOf } from "../names/identity.js";
import type { Reader } from "../reader.js";
import { requestSymbol } from "../requests.js";

export function isStandIn(reader: Reader, symbol: ts.Symbol): boolean {
  const inherited = reader.inheritedPlatformTypes;
  // Its members are how an input of the type is known to take any array.
  if (symbol.name === "ArrayLike") return false;
  return !!inherited && isPlatform(packageOf(reader, symbol)) && !inherited.has(symbol);
}

/** Marks a platform type as inherited, and reads it again if it was already read as a stand-in. */
export function keepMembersOf(reader: Reader, base: ts.Type): void {
  const symbol = nominalSymbol(base);
  if (!symbol || !isStandIn(reader, symbol)) return;
  reader.inheritedPlatformTypes?.add(symbol);
  if (reader.declarations.get(idOf(reader, symbol))) {
    reader.declarations.delete(idOf(reader, symbol));
    requestSymbol(reader, symbol);
  }
}
