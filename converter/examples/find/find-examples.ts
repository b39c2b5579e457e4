// An example counts if it uses the package and type-checks against its typings. It is never run.
import ts from "../../read/typescript.cjs";
import { groupBy, sortBy, uniqueBy } from "../../../common/collections.js";
import { hasExampleTag, type PlatformTypings, type Typings } from "../../../common/typings.js";
import { limits } from "../../model/limits.js";
import { placeKey } from "../../model/member-table.js";
import type { Checker } from "../../read/checker/internals.js";
import { resolveAlias } from "../../read/names/identity.js";
import { createExampleProgram, createProgram } from "../../read/program/create-program.js";
import { descendants } from "../syntax.js";
import { type CompleteSnippet, completeSnippet, type EarlierNames } from "./complete-snippet.js";
import { readmeSnippets, type Snippet, tagSnippets } from "./find-snippets.js";
import { packageNames } from "./package-names.js";

export interface FoundExample extends CompleteSnippet {
  source: ts.SourceFile;
  checker: Checker;
}

/** Variables and parameters that are implicitly `any`. */
const implicitAny = [
  2683, 7005, 7006, 7008, 7010, 7011, 7015, 7018, 7019, 7022, 7023, 7031, 7034, 7053,
];
/** A member or a call of a value that may be `null` or `undefined`. */
const possiblyAbsent = [2531, 2532, 2533, 2721, 2722, 2723, 18047, 18048, 18049];

/** The errors of `strict` alone, which the authors of JavaScript never see. */
function isTolerated({ code, messageText }: ts.Diagnostic): boolean {
  const reasons = (chain: ts.DiagnosticMessageChain): string[] =>
    chain.next?.flatMap(reasons) ?? [chain.messageText];
  const passesAbsent =
    typeof messageText !== "string" &&
    reasons(messageText).every((reason) =>
      /^Type '(null|undefined)' is not assignable/.test(reason),
    );
  return passesAbsent || implicitAny.includes(code) || possiblyAbsent.includes(code);
}

const isShort = ({ text }: Snippet): boolean => text.length <= limits.exampleLength;

/** Those of the README first. */
export function findExamples(typings: Typings, platform: PlatformTypings): FoundExample[] {
  const inReadme = readmeSnippets(typings).filter(isShort);
  if (inReadme.length === 0 && !hasExampleTag(typings)) return [];
  const plain = createProgram(typings, platform, true);
  const names = packageNames(typings, plain);
  const isOwn = ({ fileName }: ts.SourceFile): boolean =>
    typings.files[fileName]?.package === typings.name;
  const ownFiles = sortBy(plain.getSourceFiles().filter(isOwn), ({ fileName }) => fileName);
  const inTags = tagSnippets(ownFiles, plain.getTypeChecker() as Checker).filter(isShort);
  // An `@example` takes for granted what the README sets up first, such as a client.
  const latest: EarlierNames = new Map();
  const first: EarlierNames = new Map();
  const complete = inReadme.flatMap((each) => {
    const completed = completeSnippet(each, names, latest);
    for (const [name, provider] of latest) if (!first.has(name)) first.set(name, provider);
    return completed ?? [];
  });
  for (const together of groupBy(inTags, placeKey).values()) {
    const earlier: EarlierNames = new Map();
    complete.push(
      ...together.flatMap((each) => completeSnippet(each, names, earlier, first) ?? []),
    );
  }
  const snippets = new Map(
    uniqueBy(complete, ({ text }) => text).map((each, at) => [
      `/examples/${at}.${each.extension}`,
      each,
    ]),
  );
  if (snippets.size === 0) return [];

  const blank = { package: "", imports: names.files, typeReferences: {} };
  const files = Array.from(
    snippets,
    ([path, { program: text }]) => [path, { ...blank, text }] as const,
  );
  const program = createExampleProgram(typings, platform, Object.fromEntries(files), plain);
  const checker = program.getTypeChecker() as Checker;

  function usesPackage({ statements }: ts.SourceFile, start: number): boolean {
    const nodes = statements.filter(({ end }) => end > start).flatMap((each) => descendants(each));
    return nodes.some((node) => {
      // A word alone on a line is more often a shell command than an example.
      const isUse = ts.isIdentifier(node) && !ts.isExpressionStatement(node.parent);
      const symbol = isUse ? checker.getSymbolAtLocation(node) : undefined;
      const { declarations = [] } = symbol ? resolveAlias(checker, symbol) : {};
      return declarations.some((each) => isOwn(each.getSourceFile()));
    });
  }
  return [...snippets].flatMap(([path, snippet]) => {
    const source = program.getSourceFile(path);
    if (!source || program.getSyntacticDiagnostics(source).length > 0) return [];
    const errors = program.getSemanticDiagnostics(source);
    const counts = errors.every(isTolerated) && usesPackage(source, snippet.start);
    return counts ? { ...snippet, source, checker } : [];
  });
}
