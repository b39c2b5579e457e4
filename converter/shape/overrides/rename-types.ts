// `rename` for types, also for a union that has no name of its own.
//
//   rename: { Chart: Plot }   class Chart   →   class Plot
import { pathOf } from "../../model/names/symbol-paths.js";
import type { TsDeclaration, TsPackage } from "../../model/ts-tree.js";
import { rewriteDeclaration } from "../../model/walk-ts-tree.js";
import type { OverridePlan, Overriding } from "./overriding.js";

export function renameTypes(
  source: TsPackage,
  { changes }: OverridePlan,
  { notes }: Overriding,
): TsPackage {
  const byId = new Map(
    changes.flatMap(({ types, renamed }) => types.map(({ id }) => [id, renamed])),
  );
  const byPosition = new Map(
    changes.flatMap(({ unions, renamed }) => unions.map((path) => [path, renamed])),
  );
  const declarations = source.declarations.map((original): TsDeclaration => {
    const declaration = rewriteDeclaration(original, (type) => {
      if (type.kind !== "union") return type;
      const { path } = type.position.origin;
      const renamed = byPosition.get(path);
      if (renamed === undefined) return type;
      notes?.push({ path, rule: "renamed" });
      return { ...type, position: { ...type.position, renamed } };
    });
    const renamed = byId.get(declaration.id);
    if (renamed === undefined) return declaration;
    notes?.push({ path: pathOf(declaration), rule: "renamed" });
    const { name } = declaration;
    // If a type has the new name too, the class for a namespace's values becomes `<Name>Statics`.
    const isStatics = declaration.kind === "object" && declaration.form === "statics";
    return {
      ...declaration,
      name: isStatics
        ? { ...name, candidates: [renamed, `${renamed}Statics`] }
        : { ...name, candidates: [renamed], rank: "exported" },
    };
  });
  return { ...source, declarations };
}
