// Types get their names last and all at once, so that no name depends on the order of reading. Types
// that want the same name are told apart by their members or cases.
//
//   Result { code }, Result { text }   ->   ResultWithCode, ResultWithText
import { groupBy, sortBy } from "../../../common/collections.js";
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsDeclaration, QualifiedName } from "../../model/fs-tree.js";

const ranks = { exported: 0, declared: 1, hoisted: 2 };

/** Types and values of F# itself that the generated code or its callers cannot do without. */
const reserved =
  /^(obj|string|float|int|bool|bigint|unit|exn|seq|option|array|list|global|base|jsNative|_)$/;

function typeName(text: string): string {
  const name = text
    .replace(/[^\p{L}\p{Nd}_]|[\u{10000}-\u{10ffff}]/gu, "_")
    .replace(/^(?=\p{Nd})|^$/u, "_");
  return reserved.test(name) ? `${name}_` : name;
}

export function nameTypes(binding: FsBinding): FsBinding {
  const { declarations } = binding;
  const ids = new Set(declarations.map(({ id }) => id));
  // `Box` follows `Box<'T>`: it takes the name that the generic type gets.
  const follows = ({ wantedName }: FsDeclaration): boolean => ids.has(wantedName.sameAs ?? "");
  const moduleOf = ({ wantedName }: FsDeclaration): string[] => wantedName.module.map(typeName);
  const modules = new Set(
    declarations.flatMap((each) =>
      moduleOf(each).map((_, depth, all) => all.slice(0, depth + 1).join(".")),
    ),
  );
  const names = new Map<string, QualifiedName>();
  const leaders = declarations.filter((each) => !follows(each) && each.kind !== "extension");
  for (const siblings of groupBy(leaders, (each) => moduleOf(each).join(".")).values()) {
    const module = moduleOf(siblings[0]);
    // Beside a type of its name, the module `Foo` is compiled as `FooModule`.
    const isModule = (name: string): boolean =>
      name.endsWith("Module") && modules.has([...module, name.slice(0, -6)].join("."));
    for (const [{ id }, name] of nameSiblings(siblings, isModule)) names.set(id, { module, name });
  }
  const byId = new Map(declarations.map((each) => [each.id, each]));
  const followers = groupBy(
    declarations.filter(({ id }) => !names.has(id)),
    ({ wantedName, id }) => wantedName.sameAs ?? id,
  );
  for (const [leaderId, group] of followers) {
    const leaderName = names.get(leaderId);
    const arities = leaderName ? [byId.get(leaderId)?.typeParameters.length] : [];
    for (const declaration of sortBy(group, ({ id }) => id)) {
      const { module, name } = leaderName ?? {
        module: moduleOf(declaration),
        name: typeName(declaration.wantedName.candidates[0]),
      };
      const sameArity = arities.filter((arity) => arity === declaration.typeParameters.length);
      arities.push(declaration.typeParameters.length);
      names.set(declaration.id, { module, name: name + "'".repeat(sameArity.length) });
    }
  }
  return { ...binding, names };
}

function nameSiblings(
  siblings: FsDeclaration[],
  isModule: (name: string) => boolean,
): Map<FsDeclaration, string> {
  const names = new Map<FsDeclaration, string>();
  const used = new Set<string>();
  const isFree = (name: string): boolean => !used.has(name) && !isModule(name);
  const give = (declaration: FsDeclaration, name: string): void => {
    names.set(declaration, name);
    used.add(name);
  };
  const rankOf = ({ wantedName }: FsDeclaration): number => ranks[wantedName.rank];
  const rounds = Math.max(
    ...new Set(siblings.map(({ wantedName }) => wantedName.candidates.length)),
  );
  for (let round = 0; round < rounds; round++) {
    const waiting = siblings.filter(
      (each) => !names.has(each) && round < each.wantedName.candidates.length,
    );
    for (const [name, wanting] of groupBy(waiting, ({ wantedName }) =>
      typeName(wantedName.candidates[round] ?? ""),
    )) {
      const best = Math.min(...wanting.map(rankOf));
      const [winner, ...tied] = wanting.filter((each) => rankOf(each) === best);
      if (winner && tied.length === 0 && isFree(name)) give(winner, name);
    }
  }
  const contested = groupBy(
    siblings.filter((each) => !names.has(each)),
    ({ wantedName }) => typeName(wantedName.candidates[0]),
  );
  for (const [stem, namesakes] of sortBy(contested, ([name]) => name)) {
    for (const [declaration, wanted] of tellApart(stem, namesakes, !isFree(stem), 0)) {
      let name = wanted;
      while (!isFree(name)) name += "'";
      give(declaration, name);
    }
  }
  return names;
}

/** Each namesake gets the first of its traits that not all of them have. */
function tellApart(
  stem: string,
  namesakes: FsDeclaration[],
  isStemTaken: boolean,
  depth: number,
): [FsDeclaration, string][] {
  const ordered = sortBy(
    namesakes,
    ({ source, id }) => `${source.origin.path} ${source.text} ${id}`,
  );
  if (depth > 2 || (namesakes.length === 1 && !isStemTaken))
    return ordered.map((each) => [each, stem]);
  const traitSets = namesakes.map(({ wantedName }) => new Set(wantedName.traits));
  const counts = (trait: string): number => traitSets.filter((traits) => traits.has(trait)).length;
  const ownTrait = ({ wantedName: { traits } }: FsDeclaration): string => {
    const telling = traits.filter(
      (trait) =>
        trait &&
        !stem.endsWith(trait) &&
        (namesakes.length === 1 || counts(trait) < namesakes.length),
    );
    return telling.find((trait) => counts(trait) === 1) ?? telling[0] ?? "";
  };
  return sortBy(groupBy(ordered, ownTrait), ([trait]) => trait).flatMap(([trait, group]) =>
    trait
      ? tellApart(
          typeName(`${stem}${depth === 0 ? "With" : ""}${trait.slice(0, 32)}`),
          group,
          false,
          depth + 1,
        )
      : group.map((each): [FsDeclaration, string] => [each, stem]),
  );
}
