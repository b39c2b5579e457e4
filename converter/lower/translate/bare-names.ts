import type { Translator } from "./translator.js";

/**
 * `type Id<T = string> = number` is read as the generic `Id<T>` and a bare `Id` for its defaults.
 * An abbreviation drops the type parameters that it does not use, so here both would be `Id`.
 */
export function isRedundantBareName(translator: Translator, id: string): boolean {
  const source = translator.sources.get(id);
  const generic =
    source?.kind === "alias" ? translator.sources.get(source.name.sameAs ?? "") : undefined;
  return (
    generic?.kind === "alias" &&
    !translator.isRecursive(generic.id) &&
    translator.infoOf(generic.id).variables.length === 0
  );
}
