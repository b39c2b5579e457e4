import type * as CommonJsLexer from "cjs-module-lexer";
import type * as EsLexer from "es-module-lexer";
import type { RuntimeExports } from "../../common/typings.js";
import type { PackageFile } from "../package.js";
import { declaredType, type Loader } from "../resolve/resolve-javascript.js";

export interface LexedModule {
  format: RuntimeExports["format"];
  names: string[];
  /** The specifiers of `export * from` or `module.exports = require()`. */
  reexports: string[];
}

type Lexers = [typeof CommonJsLexer, typeof EsLexer];

let lexers: Promise<Lexers> | undefined;

/** When first needed, since a lone typings file has no JavaScript to read. */
async function loadLexers(): Promise<Lexers> {
  const [commonJs, es] = await Promise.all([import("cjs-module-lexer"), import("es-module-lexer")]);
  await Promise.all([commonJs.init(), es.init]);
  return [commonJs, es];
}

/** One file's exports, without running it. Undefined when the lexers cannot read it. */
export async function lexModule(
  { pkg, path }: PackageFile,
  loader: Loader,
): Promise<LexedModule | undefined> {
  const [commonJsLexer, esLexer] = await (lexers ??= loadLexers());
  const text = pkg.readFile(path) ?? "";
  const extension = /\.([cm])js$/.exec(path)?.[1];
  // Bundlers go by the syntax. Node does so only when nothing declares the format.
  const type = extension ? { c: "commonjs", m: "module" }[extension] : declaredType(pkg, path);
  const isCommonJs = type === "commonjs" && (loader === "node" || extension !== undefined);
  const esm = isCommonJs ? undefined : attempt(() => esLexer.parse(text));
  if (type === "module" || esm?.[3]) {
    if (!esm) return undefined;
    const [imports, exports] = esm;
    // Only a compiler such as Babel loads a file with both, so its exports are not known.
    if (exports.length === 0 && /^module\.exports\s*=/m.test(text)) return undefined;
    const stars = imports.filter(({ ss, s }) => /^export\s*\*(?!\s*as\b)/.test(text.slice(ss, s)));
    return {
      format: "esm",
      names: exports.map(({ n }) => n),
      reexports: stars.flatMap(({ n }) => n ?? []),
    };
  }
  const lexed = attempt(() => commonJsLexer.parse(text));
  return lexed && { format: "commonjs", names: lexed.exports, reexports: lexed.reexports };
}

function attempt<T>(parse: () => T): T | undefined {
  try {
    return parse();
  } catch {
    return undefined;
  }
}
