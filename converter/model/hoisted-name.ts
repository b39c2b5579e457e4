import type { TsName, TsPosition } from "./ts-tree.js";
import { pascalCase } from "./words.js";

/** `Options.level` gives `OptionsLevel`. `traits` are its members or cases, for use in a clash. */
export function hoistedName(position: TsPosition, traits: string[]): TsName {
  if (position.renamed !== undefined)
    return { module: position.module, candidates: [position.renamed], rank: "exported", traits };
  return {
    module: position.module,
    candidates: [position.words.map(pascalCase).join("") || "Anonymous"],
    rank: "hoisted",
    traits: [...position.qualifiers, ...traits.map(pascalCase)],
  };
}
