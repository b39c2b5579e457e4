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

// site/browser/ is published as sources. It is found through the package's name, because a relative
// path would differ in `dist/`.
const schema = createRequire(import.meta.url).resolve("fable-bindery/manifest.schema.json");
const browser = join(schema, "../../site/browser");
// The worker is bundled from the same files that this process runs, so both give the same F#.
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
