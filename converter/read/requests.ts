// A type only refers to a declaration by ID, and asks for it to be read later. That is how
// recursive types end. `declarations/read-requested.ts` works through the requests.
import type ts from "typescript";
import { defaultsSuffix } from "../model/ts-tree.js";
import { idOf } from "./names/identity.js";
import type { Reader, Request } from "./reader.js";

/** Does nothing if it was asked for already, or if another binding declares it. */
export function request(reader: Reader, id: string, wanted: Request): void {
  if (reader.declarations.has(id) || reader.isLinked(id)) return;
  reader.declarations.set(id, null);
  const depth = "expansionDepth" in wanted ? wanted.expansionDepth : 0;
  (reader.requests[depth] ??= []).push([id, wanted]);
}

export function requestSymbol(reader: Reader, symbol: ts.Symbol): string {
  const id = idOf(reader, symbol);
  request(reader, id, { kind: "named", symbol });
  return id;
}

/** F# has no default type arguments, so the bare name is a declaration of its own. */
export function requestDefaults(reader: Reader, symbol: ts.Symbol): string {
  const id = defaultsId(reader, symbol);
  request(reader, id, { kind: "defaults", symbol });
  return id;
}

export function defaultsId(reader: Reader, symbol: ts.Symbol): string {
  return idOf(reader, symbol) + defaultsSuffix;
}
