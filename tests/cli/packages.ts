import type { TestPackage } from "../support/registry.js";

/** An ES module that exports each function which its typings declare. */
export function esModule(name: string, version: string, typings: string, fields = {}): TestPackage {
  const functions = Array.from(typings.matchAll(/function (\w+)/g), ([, each]) => each);
  const files = {
    "index.d.ts": typings,
    "index.js": functions.map((each) => `export function ${each}() {}\n`).join(""),
  };
  return { name, version, type: "module", main: "index.js", types: "index.d.ts", files, ...fields };
}

export const greeter = esModule(
  "greeter",
  "1.0.0",
  `export function greet(name: string): string;
   export function wave(times: number): void;
   export function leave(): void;`,
);

export const nextGreeter = esModule(
  "greeter",
  "2.0.0",
  `export function greet(name: string): string;
   export function wave(times: string): void;
   export function bow(): void;`,
);

export const shapes = esModule(
  "shapes",
  "1.0.0",
  `export interface Circle { radius: number }
   export function circle(radius: number): Circle;`,
);

export const painter = esModule(
  "painter",
  "1.0.0",
  `import type { Circle } from "shapes";
   export function paint(shape: Circle, canvas: HTMLCanvasElement): void;`,
  { dependencies: { shapes: "^1.0.0" } },
);

export const untyped: TestPackage = {
  name: "untyped",
  version: "1.0.0",
  files: { "index.js": "" },
};

export function manifestOf(...specs: string[]) {
  return `packages:\n${specs.map((spec) => `  - ${spec}\n`).join("")}`;
}
