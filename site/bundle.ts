import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { PlatformTypings } from "../common/typings.js";

export interface Bundles {
  /** For the catalogue and the bindings' pages, which do without an editor. */
  catalogue: string;
  playground: string;
  styles: string;
  icon: string;
  /** The converter, with the platform's typings that `bindery convert` has. */
  worker: string;
}

// The browser's sources ship as they are. Found by name, as `dist/` is one folder deeper.
const schema = createRequire(import.meta.url).resolve("fable-bindery/manifest.schema.json");
const browser = join(schema, "../../site/browser");
// The worker is built from the very files that this process would convert with.
const worker = fileURLToPath(new URL(`worker/worker${extname(import.meta.url)}`, import.meta.url));

export async function bundleAll(platform: PlatformTypings): Promise<Bundles> {
  const [catalogue, playground, styles, icon, converter] = await Promise.all([
    bundle(join(browser, "catalogue.tsx")),
    bundle(join(browser, "playground.tsx")),
    bundle(join(browser, "styles/site.css")),
    readFile(join(browser, "icon.svg"), "utf8"),
    bundle(worker),
  ]);
  const prelude = `self.platform = ${JSON.stringify(platform)};\n`;
  return { catalogue, playground, styles, icon, worker: prelude + converter };
}

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    minify: true,
    format: "iife",
    target: ["chrome112", "firefox117", "safari16.5"],
    // Given here, because esbuild reads no tsconfig.json inside node_modules.
    tsconfigRaw: { compilerOptions: { jsx: "react-jsx", jsxImportSource: "preact" } },
    logLevel: "silent",
  });
  return outputFiles.map(({ text }) => text).join("");
}
