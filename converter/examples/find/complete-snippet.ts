// Makes a whole program of a snippet. A README leaves out imports, and its blocks build on each other.
import ts from "../../read/typescript.cjs";
import { uniqueBy } from "../../../common/collections.js";
import { declaredNames, descendants, namesDeclaredBy, usedNames } from "../syntax.js";
import type { Snippet } from "./find-snippets.js";
import type { PackageNames } from "./package-names.js";
import { type Import, parseSnippet } from "./parse-snippet.js";

export interface CompleteSnippet extends Snippet {
  extension: string;
  program: string;
  /** Where the snippet's own statements start in `program`. */
  start: number;
}

/** A statement that declares a name, with the statements that it needs in turn. */
interface Provider {
  text: string;
  needs: Provider[];
}

/** By name, a declaration in an earlier block. */
export type EarlierNames = Map<string, Provider>;

/**
 * Adds the snippet's own declarations to `earlier`. A name that neither those nor the package have
 * is taken from `fallback`. Undefined if it has a syntax error.
 */
export function completeSnippet(
  snippet: Snippet,
  names: PackageNames,
  earlier: EarlierNames,
  fallback?: EarlierNames,
): CompleteSnippet | undefined {
  const { extension, imports, effects, body } = parseSnippet(snippet.text);
  const used = body ? usedNames(body) : [];
  const provide = (each: Import): Provider => ({ text: printImport(each, used, names), needs: [] });
  // A block may show an `import`, and then the same name with `require`.
  for (const each of uniqueBy(imports, ({ local }) => local)) {
    earlier.set(each.local, provide(each));
  }
  const forgetUnknown = (): void => {
    for (const { local, from } of imports) if (!names.canImport(from)) earlier.delete(local);
  };
  if (!body) {
    forgetUnknown();
    return undefined;
  }

  function providersFor(node: ts.Node): Provider[] {
    const declared = new Set(declaredNames(descendants(node)));
    const free = usedNames(node).filter(({ text }) => !declared.has(text));
    return free.flatMap(({ text }) => {
      const missing = earlier.has(text) ? undefined : names.importFor(text, snippet.symbol);
      return earlier.get(text) ?? (missing ? provide(missing) : (fallback?.get(text) ?? []));
    });
  }
  const needed = providersFor(body);
  for (const statement of body.statements) {
    const provider = {
      text: statement.getText().replace(/;?$/, ";"),
      needs: providersFor(statement),
    };
    for (const name of namesDeclaredBy(statement)) earlier.set(name, provider);
  }
  // An import from a URL or another package must not hide the package's own name from later blocks.
  forgetUnknown();

  const jsx = descendants(body).some(isJsx) ? names.jsxModule() : undefined;
  const prelude = new Set([
    ...(jsx
      ? ["/** @jsx jsxFactory.h */", `import * as jsxFactory from ${JSON.stringify(jsx)};`]
      : []),
    // An effect of any other module, such as a style sheet, brings no types.
    ...effects
      .filter((from) => names.canImport(from))
      .map((from) => `import ${JSON.stringify(from)};`),
    ...inOrder(needed).map(({ text }) => text),
  ]);
  const opening = [...prelude, "export {};", ""].join("\n");
  return { ...snippet, extension, program: opening + body.text, start: opening.length };
}

function isJsx(node: ts.Node): boolean {
  return ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node);
}

/** Each after those that it needs. */
function inOrder(providers: Provider[], found = new Set<Provider>()): Provider[] {
  for (const provider of providers) {
    if (found.has(provider)) continue;
    inOrder(provider.needs, found);
    found.add(provider);
  }
  return [...found];
}

function printImport(
  { local, name, from }: Import,
  used: ts.Identifier[],
  names: PackageNames,
): string {
  const members = used
    .filter(({ text }) => text === local)
    .map(({ parent }) => (ts.isPropertyAccessExpression(parent) ? parent.name.text : undefined));
  const isDefault = name === "default" || (name === "=" && names.requiresDefault(from, members));
  const module = JSON.stringify(from);
  if (isDefault) return `import ${local} from ${module};`;
  if (name === "=") return `import ${local} = require(${module});`;
  if (name === "*") return `import * as ${local} from ${module};`;
  return `import { ${name === local ? name : `${JSON.stringify(name)} as ${local}`} } from ${module};`;
}
