// Runs an example and its translation, to compare what they print.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { transform } from "esbuild";
import { exec } from "../support/exec.js";

/** Stops the clock and the dice, and prints values without the order of keys, which F# changes. */
const steady = `import { mock } from "node:test";
mock.timers.enable({ apis: ["Date"], now: Date.UTC(2026, 0, 15) });
Math.random = () => 0.25;
const plain = (seen) => (_, value) => {
  if (typeof value === "bigint" || typeof value === "function") return typeof value;
  if (typeof value !== "object" || value === null) return value;
  if (seen.size === seen.add(value).size || seen.size > 2000) return "again";
  return Array.isArray(value) ? value : Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
};
console.log = (...values) => process.stdout.write(JSON.stringify(values, plain(new Set())) + "\\n");`;

const withRequire = `import { createRequire as requireAt } from "node:module";
const require = requireAt(import.meta.url);`;

/** `directory` has the packages installed. `jsxFrom` is the module that has `createElement`. */
export async function outputOf(code: string, directory: string, name: string, jsxFrom?: string) {
  const options = { loader: "tsx", jsxFactory: "createElement", target: "node20" } as const;
  const { code: javascript } = await transform(code.replace(/^\/\*\* @jsx.*/, ""), options);
  const factory = jsxFrom ? `import { createElement } from "${jsxFrom}";` : "";
  const path = join(directory, `${name}.mjs`);
  await writeFile(path, [withRequire, factory, javascript].join("\n"));
  const preload = `data:text/javascript,${encodeURIComponent(steady)}`;
  const flags = ["--no-warnings", "--import", preload];
  return exec(process.execPath, [...flags, path], { cwd: directory });
}
