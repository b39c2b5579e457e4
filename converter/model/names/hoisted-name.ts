import { limits } from "../limits.js";
import type { TsName, TsPosition } from "../ts-tree.js";
import { pascalCase } from "./words.js";

/** `Options.level` gives `OptionsLevel`. `traits` are its members or cases, for use in a clash. */
export function hoistedName(position: TsPosition, traits: string[]): TsName {
  if (position.renamed !== undefined)
    return { module: position.module, candidates: [position.renamed], rank: "exported", traits };
  return {
    module: position.module,
    candidates: [joinWords(position.words.map(pascalCase)) || "Anonymous"],
    rank: "hoisted",
    traits: [...position.qualifiers, ...traits.map(pascalCase)],
  };
}

/** A name that is too long to type keeps its owner and its last words. */
function joinWords(words: string[]): string {
  const name = words.join("");
  return name.length > limits.nameLength && words.length > 2
    ? joinWords(words.toSpliced(1, 1))
    : name;
}
