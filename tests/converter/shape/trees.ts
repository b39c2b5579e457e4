import { readPackage } from "../../../converter/read/read-package.js";
import { platform, typingsOf } from "../typings.js";

/** The tree as it is read, before any pass. It is frozen, so a pass that changes its input throws. */
export function treeOf(text: string) {
  return frozen(readPackage(typingsOf({ sample: text }), { platform, isLinked: () => false }));
}

function frozen(node) {
  if (typeof node === "object" && node && !Object.isFrozen(node))
    Object.values(Object.freeze(node)).forEach(frozen);
  return node;
}

export const declarationsAt = (tree, path) =>
  tree.declarations.filter(({ source }) => source.origin.path === path);

export const declarationAt = (tree, path) => declarationsAt(tree, path)[0];

export const memberAt = (tree, path) =>
  tree.declarations
    .flatMap(({ members = [] }) => members)
    .find(({ source }) => source.origin.path === path);

export const memberNames = ({ members }) => members.flatMap(({ key }) => key?.name ?? []);
