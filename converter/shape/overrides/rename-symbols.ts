import type { TsDeclaration, TsMember } from "../../model/ts-tree.js";
import type { Request } from "./change-members.js";
import type { TsCase } from "./find-symbols.js";
import type { Overriding } from "../../model/overrides.js";
import { describeProblem, pathOf } from "../../model/symbol-paths.js";
import { rewriteDeclaration } from "../../model/walk-ts-tree.js";

/** Lowering would settle a clash by changing one of the two names, which nobody asked for. */
export function withoutClashes(
  declarations: TsDeclaration[],
  requests: Request[],
  { problems }: Overriding,
): Request[] {
  const names = new Map<TsDeclaration | TsMember | TsCase, string | undefined>();
  for (const { types, members, cases, renamed } of requests)
    for (const each of [...types, ...[...members, ...cases].map(({ member }) => member)])
      names.set(each, renamed);
  const nameOf = (each: TsDeclaration | TsMember | TsCase): string | undefined => {
    if (names.has(each)) return names.get(each);
    if ("key" in each) return each.key.name;
    if (!("name" in each)) return undefined;
    return typeof each.name === "string" ? each.name : each.name.candidates[0];
  };

  function problemOf({ types, members, cases, renamed }: Request): string | undefined {
    if (renamed === undefined) return undefined;
    if (members.some(({ member }) => !("key" in member))) return "has no name to change.";
    const modules = types.map(({ name }) => name.module.join("."));
    const paths = [...types, ...[...members, ...cases].map(({ member }) => member)].map(pathOf);
    const rival = [
      ...declarations.filter(
        ({ name }) => name.rank === "exported" && modules.includes(name.module.join(".")),
      ),
      ...members.flatMap(({ owner }) => owner.members),
      ...cases.flatMap(({ owner }) => owner.cases),
    ].find((each) => nameOf(each) === renamed && !paths.includes(pathOf(each)));
    return (
      rival && `is not applied, because ${pathOf(rival)} has the name ${renamed}. Choose another.`
    );
  }

  return requests.filter((request) => {
    const problem = problemOf(request);
    if (problem) problems.push(describeProblem("rename", request.text, problem));
    return !problem;
  });
}

export function renameTypes(declarations: TsDeclaration[], requests: Request[]): TsDeclaration[] {
  const byId = new Map(
    requests.flatMap(({ types, renamed }) => types.map(({ id }) => [id, renamed])),
  );
  const bySite = new Map(
    requests.flatMap(({ unions, renamed }) => unions.map((path) => [path, renamed])),
  );
  return declarations.map((original) => {
    const declaration = rewriteDeclaration(original, (type) => {
      if (type.kind !== "union") return type;
      const renamed = bySite.get(type.position.origin.path);
      return renamed === undefined ? type : { ...type, position: { ...type.position, renamed } };
    });
    const renamed = byId.get(declaration.id);
    if (renamed === undefined) return declaration;
    const { name } = declaration;
    // A namespace's values give way to a type of the same name, as they did before.
    const isStatics = declaration.kind === "object" && declaration.form === "statics";
    return {
      ...declaration,
      name: isStatics
        ? { ...name, candidates: [renamed, `${renamed}Statics`] }
        : { ...name, candidates: [renamed], rank: "exported" },
    };
  });
}
