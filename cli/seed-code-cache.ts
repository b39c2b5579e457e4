// The last step of a build. It converts a sample, and leaves TypeScript's bytecode in `dist/`.
import { limitHeapGrowth, tuneV8 } from "../converter/verify/tune-v8.js";
import { seedTypeScriptCode } from "./typescript-code-cache.js";

const sample = `
import { Readable } from "node:stream";
export type Format = "png" | "svg";
export interface Options<T = string> { format?: Format; each(item: T, index: number): void }
/** @param canvas Where to draw. */
export declare function draw(canvas: HTMLCanvasElement, options?: Partial<Options>): Promise<URL>;
export declare class Source extends Readable { constructor(...sizes: [number, number][]) }
`;

// Bytecode is valid only under the flags that it was made with.
tuneV8();
limitHeapGrowth();
seedTypeScriptCode();

const { convertToFile } = await import("./pipeline/convert-to-file.js");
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
