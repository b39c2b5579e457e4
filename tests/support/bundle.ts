import { build, type BuildOptions } from "esbuild";
import { fileURLToPath } from "node:url";
import { exec } from "./exec.js";

/** Fable imports its library by URL, which Node reads and a bundler does not. */
const fileUrls = {
  name: "file-urls",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^file:/ }, ({ path }) => ({ path: fileURLToPath(path) })),
};

const shared: BuildOptions = { loader: { ".js": "jsx" }, jsx: "automatic", logLevel: "silent" };

/** A compiled program as one script for a browser. */
export async function bundleForBrowser(path: string) {
  const options = { bundle: true, write: false, format: "iife", plugins: [fileUrls] } as const;
  const { outputFiles } = await build({ ...shared, ...options, entryPoints: [path] });
  return outputFiles[0].text;
}

/** Runs a program in Node after a bundler has resolved its imports, preferring ES builds. */
export function runBundled(path: string, options: BuildOptions = {}) {
  const require = `import { createRequire as requireAt } from "node:module"; const require = requireAt(import.meta.url);`;
  return runBuilt(path, "bundled", {
    bundle: true,
    mainFields: ["module", "main"],
    banner: { js: require },
    plugins: [fileUrls],
    ...options,
  });
}

/** Runs a program with only its JSX compiled, so that Node resolves its imports. */
export function runWithJsx(path: string, options: BuildOptions = {}) {
  return runBuilt(path, "plain", options);
}

async function runBuilt(path: string, suffix: string, options: BuildOptions) {
  const outfile = `${path}.${suffix}.mjs`;
  await build({
    ...shared,
    entryPoints: [path],
    outfile,
    platform: "node",
    format: "esm",
    ...options,
  });
  return exec(process.execPath, [outfile]);
}
