// The last step of `npm run build`, which makes `convert` start faster. It bundles the converter,
// then converts a sample, so that the bytecode of that bundle and of TypeScript is written at exit.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";
import { limitHeapGrowth, tuneV8 } from "../../common/workers/tune-v8.js";
import { builtBytecode, requireWithBytecode } from "./bytecode.js";
import { converterBundle } from "./load-converter.js";
import { convertToFile } from "../commands/convert-to-file.js";

const sample = `
import { Readable } from "node:stream";
export type Format = "png" | "svg";
export interface Options<T = string> { format?: Format; each(item: T, index: number): void }
/** @param canvas Where to draw. */
export declare function draw(canvas: HTMLCanvasElement, options?: Partial<Options>): Promise<URL>;
export declare class Source extends Readable { constructor(...sizes: [number, number][]) }
`;

// Imports TypeScript in one place. Otherwise esbuild would copy its thousands of exports at
// start-up, once for each module that imports it.
const oneTypeScript: Plugin = {
  name: "one-typescript",
  setup(bundler) {
    const namespace = "compiler";
    bundler.onResolve({ filter: /\/typescript\.cjs$/ }, () => ({ path: "typescript", namespace }));
    bundler.onLoad({ filter: /./, namespace }, () => ({
      contents: 'export default require("typescript");',
    }));
  },
};

await build({
  entryPoints: [fileURLToPath(new URL("../../converter/convert.js", import.meta.url))],
  outfile: converterBundle,
  bundle: true,
  packages: "external",
  external: ["typescript"],
  platform: "node",
  format: "cjs",
  plugins: [oneTypeScript],
});

rmSync(builtBytecode, { recursive: true, force: true });
// Bytecode is valid only under the flags that it was made with.
tuneV8();
limitHeapGrowth();
for (const module of ["typescript", converterBundle]) requireWithBytecode(module, builtBytecode);

const file = "/sample@1.0.0/index.d.ts";
await convertToFile({
  typings: {
    name: "sample",
    version: "1.0.0",
    entries: [{ subpath: ".", specifier: "sample", file }],
    files: { [file]: { text: sample, package: "sample", imports: {}, typeReferences: {} } },
  },
  sources: [],
  metadata: {},
  dependencies: [],
  warnings: [],
});
