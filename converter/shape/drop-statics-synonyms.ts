// `export { Timer as Clock }` is read as two aliases, one of the class and one of its static
// members. Once those members have joined the class, the second alias refers to nothing.
//
//   Clock = Timer, Clock = statics of Timer   →   Clock = Timer
import { staticsSuffix, type TsPackage } from "../model/ts-tree.js";
import type { ShapeContext } from "./pass.js";

export function dropStaticsSynonyms(source: TsPackage, { isLinked }: ShapeContext): TsPackage {
  const declared = new Set(source.declarations.map(({ id }) => id));
  const isGone = (id: string): boolean =>
    id.endsWith(staticsSuffix) && !declared.has(id) && !isLinked(id);
  const declarations = source.declarations.filter(
    (each) => !(each.kind === "alias" && each.type.kind === "reference" && isGone(each.type.id)),
  );
  return { ...source, declarations };
}
