// Fable writes the module and the name of an import into JavaScript without escaping them.
import type { TsAccess } from "../../model/ts-tree.js";
import type { Reader } from "../reader.js";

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

/**
 * An `Emit` template can reach a value of any name, but a class needs `Import` with an identifier.
 */
export function canImportType({ warnings }: Reader, { path }: TsAccess): boolean {
  const odd = path.find((name) => !identifier.test(name));
  if (odd === undefined) return true;
  warnings.add(`Fable cannot import a class as ${JSON.stringify(odd)}, so F# cannot construct it.`);
  return false;
}
