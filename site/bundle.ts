import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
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

/** `npm run build` writes it, so that an installed Bindery needs neither esbuild nor the pages' libraries. */
export const builtBundles = fileURLToPath(new URL("bundles.json", import.meta.url));

// Found through the package's name, because a relative path would differ in `dist/`.
const schema = createRequire(import.meta.url).resolve("fable-bindery/manifest.schema.json");
const browser = join(schema, "../../site/browser");
// The worker is bundled from the same files that this process runs, so both give the same F#.
const worker = fileURLToPath(new URL(`worker/worker${extname(import.meta.url)}`, import.meta.url));

export async function bundleAll(platform: PlatformTypings): Promise<Bundles> {
  const bundles = existsSync(builtBundles)
    ? (JSON.parse(await readFile(builtBundles, "utf8")) as Bundles)
    : await bundleSources();
  return { ...bundles, worker: `self.platform = ${JSON.stringify(platform)};\n${bundles.worker}` };
}

/** Without the platform's typings. */
export async function bundleSources(): Promise<Bundles> {
  const [catalogue, playground, styles, icon, converter] = await Promise.all([
    bundle(join(browser, "catalogue.tsx")),
    bundle(join(browser, "playground.tsx")),
    bundle(join(browser, "styles/site.css")),
    readFile(join(browser, "icon.svg"), "utf8"),
    bundle(worker),
  ]);
  return { catalogue, playground, styles, icon, worker: converter };
}

async function bundle(entry: string): Promise<string> {
  const { build } = await import("esbuild");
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
