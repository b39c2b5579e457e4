// What a user means by a name: a path of `api.json`, an F# name, or a member that a type inherits.
import type { Conversion } from "../convert.js";
import type { FsBinding } from "../model/fs-binding.js";
import { nearPaths, parseSelector } from "../model/names/symbol-paths.js";
import type { Listed } from "../print/list-mappings.js";

/** Empty when the name means nothing. */
export function findSymbol({ listed: all, naming }: Conversion, text: string): Listed[] {
  const { path, only } = parseSelector(
    text
      .trim()
      .replace(/\.constructor$/, ".new")
      .replace(/\.prototype\./, "."),
  );
  const wanted = all.filter(
    ({ mapping }) => !only || (mapping.kind === "type") === (only === "types"),
  );
  const named = (name: string): Listed[] => {
    const byPath = wanted.filter(({ mapping }) => mapping.path === name);
    const found =
      byPath.length > 0
        ? byPath
        : wanted.filter((each) => fsharpName(naming.binding, each) === name);
    // A type without a name shares its member's path, and shows in that member's rules.
    const declared = found.filter(
      ({ member, declaration }) => member ?? declaration?.wantedName.rank !== "hoisted",
    );
    return declared.length > 0 ? declared : found;
  };

  const [, owner, member = ""] = /^(.+)\.([^.]+)$/.exec(path) ?? [];
  const ancestry = new Set(
    all.filter(({ mapping }) => mapping.kind === "type" && mapping.path === owner),
  );
  const found = named(path);
  for (const { declaration } of found.length === 0 ? ancestry : []) {
    const inherited = named(`${declaration?.source.origin.path ?? ""}.${member}`);
    if (inherited.length > 0) return inherited;
    const parents = [...(declaration?.bases ?? []), declaration?.target].flatMap((type) =>
      type?.kind === "named" ? type.id : [],
    );
    for (const each of all)
      if (each.mapping.kind === "type" && parents.includes(each.declaration?.id ?? ""))
        ancestry.add(each);
  }
  return found;
}

export function suggestSymbols(all: Listed[], text: string): string[] {
  const paths = all.flatMap(({ mapping, case: each }) =>
    each && !each.source ? [] : mapping.path,
  );
  return nearPaths(text, paths).slice(0, 5);
}

/** `Exports.parse`, or `OptionsLevel`. */
function fsharpName(
  { names }: FsBinding,
  { declaration, member, case: unionCase }: Listed,
): string | undefined {
  const type = declaration && names.get(declaration.id);
  const part = member ?? unionCase;
  return type && [...type.module, type.name, ...(part ? [part.name] : [])].join(".");
}
