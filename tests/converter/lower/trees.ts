import { nameTypes } from "../../../converter/lower/names/name-types.js";
import { groupOverloads } from "../../../converter/lower/overloads/generate/group-overloads.js";
import { translatePackage } from "../../../converter/lower/translate/translate-package.js";
import { namingOf } from "../../../converter/print/print-binding.js";
import { printSignature } from "../../../converter/print/print-member.js";
import { conversionOf, typingsOf } from "../typings.js";

/** The F# tree of the typings, before any pass. */
export function translate(text, options = {}) {
  return translatePackage(conversionOf(typingsOf({ pkg: text })).source, new Map(), options);
}

/** The members with this name after only these passes. */
export function membersAfter(passes, text, name = "f") {
  const binding = [groupOverloads, ...passes, nameTypes].reduce(
    (tree, pass) => pass(tree, {}),
    translate(text),
  );
  const naming = namingOf(binding, { id: "Test", prefix: "Test", support: "private" });
  return binding.declarations
    .flatMap(({ members }) => members)
    .filter((member) => member.name === name)
    .map((member) => ({
      ...member,
      signature: printSignature(naming, member).replaceAll(/System\.|Fable\.Core\./g, ""),
      rules: member.rules.map(({ rule }) => rule),
    }));
}

export function signaturesAfter(passes, text, name) {
  return membersAfter(passes, text, name).map(({ signature }) => signature);
}
