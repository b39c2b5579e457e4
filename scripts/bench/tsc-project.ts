import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Typings } from "../../common/typings.js";
import { root } from "./bench.js";

const mentionsNode = /<reference types=["']node["']|["']node:\w|\bNodeJS\./;

/** Writes a package's typings, and a project in which `tsc` checks them but not its own library. */
export function writeTscProject(folder: string, { entries, files }: Typings): void {
  const paths: Record<string, string[]> = {};
  const roots = entries.map(({ file }) => file);
  for (const [path, { text, imports, typeReferences }] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
    for (const [specifier, target] of Object.entries(imports)) {
      if (!specifier.startsWith(".")) paths[specifier] ??= [`.${target}`];
    }
    roots.push(...Object.values(typeReferences));
  }
  const compilerOptions = {
    strict: true,
    target: "esnext",
    module: "preserve",
    skipDefaultLibCheck: true,
    typeRoots: [join(root, "node_modules/@types")],
    types: Object.values(files).some(({ text }) => mentionsNode.test(text)) ? ["node"] : [],
    paths,
  };
  const project = { compilerOptions, files: [...new Set(roots)].map((path) => `.${path}`) };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(project));
}
