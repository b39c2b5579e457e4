// When the F# compiler rejects a binding, it is converted again without what the errors point to,
// so that one bad declaration costs only itself. A member is left out, an alias or an enum becomes
// `any`, and an object type loses its bases and its factory.
//
//   interface Job { id: string; run(): void }, rejected: Job.run   →   interface Job { id: string }
import type { Origin } from "../model/origin.js";
import type { TsDeclaration, TsPackage, TsSource } from "../model/ts-tree.js";
import { lost } from "../model/ts-types.js";

export function dropRejected(source: TsPackage, rejected: readonly Origin[]): TsPackage {
  if (rejected.length === 0) return source;
  const sources = source.declarations
    .flatMap((each) => [each, ...(each.kind === "object" ? each.members : [])])
    .map((each) => each.source);
  const blamed = new Set(rejected.flatMap(({ path }) => nearestTo(path, sources)));
  return {
    ...source,
    declarations: source.declarations.map((each) => withoutBlamed(each, blamed)),
  };
}

/**
 * The declaration or member with the longest path that starts `path`: `Job.run` for `Job.run.mode`.
 */
function nearestTo(path: string, sources: TsSource[]): TsSource[] {
  const above = sources.filter(
    ({ origin }) => path === origin.path || path.startsWith(`${origin.path}.`),
  );
  const longest = Math.max(...above.map(({ origin }) => origin.path.length));
  return above.filter(({ origin }) => origin.path.length === longest);
}

function withoutBlamed(declaration: TsDeclaration, blamed: Set<TsSource>): TsDeclaration {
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
  return {
    ...declaration,
    members,
    losses,
    bases: [],
    conformsTo: [],
    platformClass: undefined,
    whole: undefined,
    fields: undefined,
  };
}
