// The cases of a union and helpers such as `Create` are in api.json, but only lowering makes them.
// So an override that named nothing in the TypeScript tree gets a second look in the F# tree.
//
//   rename: { Options.Create: Make }   ->   Options.Make(?level)
import { legalCaseNames } from "../names/case-names.js";
import type { FsBinding } from "../../model/fs-binding.js";
import { memberName } from "../names/member-names.js";
import type { FsCase, FsDeclaration, FsMember } from "../../model/fs-tree.js";
import {
  describeProblem,
  describeUnmatched,
  nearestPath,
  parseSelector,
  pathOf,
} from "../../model/names/symbol-paths.js";
import { noting } from "../../model/rules.js";
import type { PassOptions } from "../pass.js";

export function overrideHelpers(binding: FsBinding, { unmatched = [] }: PassOptions): FsBinding {
  const problems = [...binding.problems];
  let { declarations } = binding;
  for (const { text, renamed, nearest } of unmatched) {
    const key = renamed === undefined ? "exclude" : "rename";
    const { path } = parseSelector(text);
    const namedIn = (owner: FsDeclaration): (FsCase | FsMember)[] =>
      addedTo(owner).filter(({ name }) => `${pathOf(owner)}.${name}` === path);
    const owners = declarations.filter((each) => namedIn(each).length > 0);
    if (owners.length === 0) {
      const known = binding.declarations.flatMap((each) =>
        addedTo(each).map(({ name }) => `${pathOf(each)}.${name}`),
      );
      problems.push(describeUnmatched(key, text, nearestPath(text, [...known, nearest ?? ""])));
      continue;
    }
    const [problem] = owners.flatMap((owner) => problemOf(owner, namedIn(owner), renamed) ?? []);
    if (problem) problems.push(describeProblem(key, text, problem));
    else
      declarations = declarations.map((each) =>
        owners.includes(each) ? change(each, namedIn(each), renamed) : each,
      );
  }
  return { ...binding, declarations, problems };
}

function addedTo({ kind, cases, members }: FsDeclaration): (FsCase | FsMember)[] {
  return kind === "delegate" ? [] : [...cases, ...members].filter(({ source }) => !source);
}

function problemOf(
  owner: FsDeclaration,
  named: (FsCase | FsMember)[],
  renamed: string | undefined,
): string | undefined {
  if (renamed === undefined) {
    const isCase = owner.cases.some((each) => named.includes(each));
    return isCase
      ? "is not applied, because a match would then take a wrong case. Make the union opaque."
      : undefined;
  }
  const isTaken = [...owner.cases, ...owner.members].some(
    (each) => each.name === renamed && !named.includes(each),
  );
  return isTaken
    ? `is not applied, because ${pathOf(owner)} has a ${renamed}. Choose another name.`
    : undefined;
}

function change(
  owner: FsDeclaration,
  named: (FsCase | FsMember)[],
  renamed: string | undefined,
): FsDeclaration {
  if (renamed === undefined)
    return { ...owner, members: owner.members.filter((each) => !named.includes(each)) };
  const others = owner.cases.filter((each) => !named.includes(each)).map(({ name }) => name);
  const [caseName = renamed] = legalCaseNames([renamed], [renamed], others);
  const renameCase = (each: FsCase): FsCase => {
    // A case that was spelled as its value had no need to state it.
    const stated =
      each.value === each.name ? [{ name: "CompiledName", text: each.name } as const] : [];
    return { ...each, name: caseName, attributes: [...each.attributes, ...stated] };
  };
  // With its source, a renamed one keeps its path in api.json.
  const sourceOf = ({ name }: FsCase | FsMember, text: string): FsDeclaration["source"] => ({
    origin: { ...owner.source.origin, path: `${pathOf(owner)}.${name}` },
    text,
  });
  return {
    ...owner,
    cases: owner.cases.map((each) =>
      named.includes(each)
        ? {
            ...renameCase(each),
            source: sourceOf(
              each,
              each.value === undefined ? each.name : JSON.stringify(each.value),
            ),
          }
        : each,
    ),
    members: owner.members.map((each) =>
      named.includes(each)
        ? {
            ...each,
            name: memberName({ name: renamed }),
            source: sourceOf(each, ""),
            rules: noting(each, "renamed"),
          }
        : each,
    ),
  };
}
