// Fable writes the module and the name of an import into JavaScript without escaping them.
import type { Reader } from "../reader.js";
import type { TsAccess } from "../../model/ts-tree.js";

/** `${` would start one of Fable's own macros. */
const endsSpecifier = /["\\\p{Cc}\p{Cs}\u2028\u2029]|\$\{/u;
const identifier = /^(\*|[\p{ID_Start}_$][\p{ID_Continue}$]*)$/u;

export function canImportModule({ warnings }: Reader, specifier: string): boolean {
  if (!endsSpecifier.test(specifier)) return true;
  warnings.add(
    `The module ${JSON.stringify(specifier)} is left out: Fable cannot import a name with a quote, a backslash, a control character or "\${".`,
  );
  return false;
}

/** A value can be reached through a template under any name, but a type cannot. */
export function canImportType({ warnings }: Reader, { path }: TsAccess): boolean {
  const odd = path.find((name) => !identifier.test(name));
  if (odd === undefined) return true;
  warnings.add(`Fable cannot import a class as ${JSON.stringify(odd)}, so F# cannot construct it.`);
  return false;
}
