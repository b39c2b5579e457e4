import type { TsName, TsPosition } from "./ts-tree.js";
import { pascalCase } from "./words.js";

/** `Options.level` gives `OptionsLevel`. Traits are the members or cases that the type has. */
export function hoistedName(site: TsPosition, traits: string[]): TsName {
  if (site.renamed !== undefined)
    return { module: site.module, candidates: [site.renamed], rank: "exported", traits };
  return {
    module: site.module,
    candidates: [site.words.map(pascalCase).join("") || "Anonymous"],
    rank: "hoisted",
    traits: [...site.qualifiers, ...traits.map(pascalCase)],
  };
}
