// The last net: what the compiler rejected is given up, so that it costs only itself.
import type { Origin } from "../model/binding.js";
import { lost } from "../model/ts-types.js";
import type { TsDeclaration, TsPackage, TsSource } from "../model/ts-tree.js";

export function degrade(source: TsPackage, rejected: readonly Origin[]): TsPackage {
  if (rejected.length === 0) return source;
  const sources = source.declarations
    .flatMap((each) => [each, ...(each.kind === "object" ? each.members : [])])
    .map((each) => each.source);
  const blamed = new Set(rejected.flatMap(({ path }) => nearestTo(path, sources)));
  return {
    ...source,
    declarations: source.declarations.map((each) => degradeDeclaration(each, blamed)),
  };
}

/** A type that was made for a parameter has a path below that of its member. */
function nearestTo(path: string, sources: TsSource[]): TsSource[] {
  const above = sources.filter(
    ({ origin }) => path === origin.path || path.startsWith(`${origin.path}.`),
  );
  const longest = Math.max(...above.map(({ origin }) => origin.path.length));
  return above.filter(({ origin }) => origin.path.length === longest);
}

function degradeDeclaration(declaration: TsDeclaration, blamed: Set<TsSource>): TsDeclaration {
  const isBlamed = blamed.has(declaration.source);
  if (declaration.kind !== "object") {
    return isBlamed
      ? { ...declaration, kind: "alias", type: lost("rejected"), synonym: false }
      : declaration;
  }
  const members = declaration.members.filter((member) => !blamed.has(member.source));
  const losses = [
    ...declaration.losses,
    ...(isBlamed || members.length < declaration.members.length ? ["rejected" as const] : []),
  ];
  if (!isBlamed) return { ...declaration, members, losses };
  return { ...declaration, members, losses, bases: [], conformsTo: [], fields: undefined };
}
