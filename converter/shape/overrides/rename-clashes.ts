// Lowering resolves a clash by changing one of the two names, which nobody asked for. So a rename
// to a name that is taken is reported and skipped.
//
//   rename: { Chart: Plot }, with a Plot already there   →   a warning, and Chart stays Chart
import { describeProblem, pathOf } from "../../model/names/symbol-paths.js";
import type { TsDeclaration, TsMember } from "../../model/ts-tree.js";
import type { TsCase } from "./find-symbols.js";
import type { Match, Overriding } from "./overriding.js";

export function withoutClashes(
  declarations: TsDeclaration[],
  matches: Match[],
  { problems }: Overriding,
): Match[] {
  const names = new Map<TsDeclaration | TsMember | TsCase, string | undefined>();
  for (const { types, members, cases, renamed } of matches)
    for (const each of [...types, ...[...members, ...cases].map(({ member }) => member)])
      names.set(each, renamed);
  const nameOf = (each: TsDeclaration | TsMember | TsCase): string | undefined => {
    if (names.has(each)) return names.get(each);
    if ("key" in each) return each.key.name;
    if (!("name" in each)) return undefined;
    return typeof each.name === "string" ? each.name : each.name.candidates[0];
  };

  function problemOf({ types, members, cases, renamed }: Match): string | undefined {
    if (renamed === undefined) return undefined;
    if (members.some(({ member }) => !("key" in member))) return "has no name to change.";
    const modules = types.map(({ name }) => name.module.join("."));
    const paths = [...types, ...[...members, ...cases].map(({ member }) => member)].map(pathOf);
    const taken = [
      ...declarations.filter(
        ({ name }) => name.rank === "exported" && modules.includes(name.module.join(".")),
      ),
      ...members.flatMap(({ owner }) => owner.members),
      ...cases.flatMap(({ owner }) => owner.cases),
    ].find((each) => nameOf(each) === renamed && !paths.includes(pathOf(each)));
    return (
      taken && `is not applied, because ${pathOf(taken)} has the name ${renamed}. Choose another.`
    );
  }

  return matches.filter((match) => {
    const problem = problemOf(match);
    if (problem) problems.push(describeProblem("rename", match.text, problem));
    return !problem;
  });
}
