// The rules for imports, which `npm run lint:imports` checks. Type imports and `import()` count.

/**
 * The only files that may import each other in a circle. A type contains types, so reading and
 * translating one is recursive. At most 12, all in converter/read/ or converter/lower/.
 */
export const recursionOverTypes = [
  "converter/read/signatures/read-signature.ts",
  "converter/read/types/hoist.ts",
  "converter/read/types/read-anonymous.ts",
  "converter/read/types/read-deferred.ts",
  "converter/read/types/read-reference.ts",
  "converter/read/types/read-type.ts",
  "converter/read/types/read-union.ts",
  "converter/lower/translate/types.ts",
  "converter/lower/translate/unions/unions.ts",
];

checkRecursion(recursionOverTypes);

export function checkRecursion(files) {
  if (files.length > 12)
    throw new Error(`recursionOverTypes lists ${files.length} files, and may list at most 12.`);
  const stray = files.find((path) => !/^converter\/(read|lower)\/.+\.ts$/.test(path));
  if (stray) throw new Error(`${stray} is not a file of converter/read/ or converter/lower/.`);
}

/** The modules of common/ that use no Node API, and so may be used by the converter. */
export const commonWithoutNode = [
  "common/binding-id.ts",
  "common/collections.ts",
  "common/errors.ts",
  "common/typings.ts",
];

const stages = ["manifests/", "crawler/", "converter/", "publish/"];

/** What each folder may import, besides its own files and npm packages, and why no more. */
const table = {
  "common/": [[], "Every stage builds on it."],
  "manifests/": [["common/"], "A manifest is read before any other stage runs."],
  "crawler/": [["common/", "manifests/"], "It finds typings, and pipeline/ hands them on."],
  "converter/": [["common/"], "It is given typings, and does not know where they came from."],
  "publish/": [
    ["common/", "manifests/", "converter/model/"],
    "It is given finished bindings, so publishing loads neither TypeScript nor a compiler.",
  ],
  "pipeline/": [["common/", ...stages], "It is also the library, which has no command line."],
  "site/": [["common/", "converter/", "publish/"], "It shows bindings, and makes no run."],
  "cli/": [["common/", "pipeline/", "site/"], "The stages are joined in pipeline/."],
  "index.ts": [["common/", ...stages, "pipeline/"], "The library has no command line or site."],
};

const startingWith = (paths) => paths.map((path) => `^${path.replaceAll(".", "[.]")}`);
const forbid = (name, comment, from, to) => ({ name, comment, severity: "error", from, to });
const inBrowser = {
  path: startingWith(["converter/", ...commonWithoutNode]),
  pathNot: "^converter/verify/",
};

export default {
  forbidden: [
    ...Object.entries(table).map(([folder, [allowed, reason]]) =>
      forbid(
        `imports-of-${folder.replace(/\W.*/, "")}`,
        `${folder} may import ${allowed.join(", ") || "no other folder"}. ${reason}`,
        { path: startingWith([folder]) },
        { dependencyTypes: ["local"], pathNot: startingWith([folder, ...allowed]) },
      ),
    ),
    forbid(
      "no-node-in-converter",
      "The converter also runs in a browser, so only converter/verify/ may use Node's modules.",
      inBrowser,
      { dependencyTypes: ["core"] },
    ),
    forbid(
      "no-node-through-imports",
      "The converter also runs in a browser, so it cannot import converter/verify/, and of common/ only what commonWithoutNode lists in .dependency-cruiser.js.",
      inBrowser,
      { path: ["^common/", "^converter/verify/"], pathNot: startingWith(commonWithoutNode) },
    ),
    forbid(
      "typescript-only-in-read",
      "Only converter/read/ asks TypeScript about typings, and converter/examples/ about examples. If a later stage lacks a fact, add it to the TypeScript tree.",
      { path: "^converter/", pathNot: ["^converter/(read|examples)/"] },
      { path: ["node_modules/typescript/", "/typescript[.]cts$"] },
    ),
    forbid(
      "no-circles",
      "Files in a circle cannot be read or tested one at a time. Move what they share to a file that both import.",
      { pathNot: ["node_modules/", ...startingWith(recursionOverTypes)] },
      { circular: true },
    ),
    forbid(
      "no-missing-files",
      "This import finds no file. Tests are not type-checked, so nothing else would say so.",
      // This script imports the build, which may not have been made.
      { pathNot: "^scripts/bench/fetch-metadata[.]mjs$" },
      { couldNotResolve: true },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    skipAnalysisNotInRules: true,
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^tests/converter/specs/" },
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default"],
      mainFields: ["main", "types"],
    },
  },
};
