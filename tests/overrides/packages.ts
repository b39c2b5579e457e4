// A package with one use of each override, and a dependent that has none of its own.
export const kit = `
  export interface Options { level?: number; secret?: string; mode?: "fast" | "slow" | "Idle" }
  export interface Wide extends Options { width?: number }
  export declare class Engine {
    constructor(name: string);
    name: string;
    static spare(): Engine;
    start(times: number): string;
    on(event: "stop", listener: () => void): string;
    on(event: "go", listener: (speed: number) => void): string;
    debug(): void;
  }
  export declare enum Gear { low = "l", high = "h", reverse = "r" }
  export interface Handle { fd: number }
  export interface Internal { cache: string }
  export interface Unwanted { nobody: string }
  export interface Public extends Unwanted { open: boolean }
  export interface Circle { type: "circle"; radius: number }
  export interface Square { type: "square"; side: number }
  export type Shape = Circle | Square;
  export interface Ready { state: "ready" }
  export interface Busy { state: "busy" }
  export type Status = Ready | Busy;
  export type Count = number;
  export interface Box<T = string> { content: T }
  export interface Crate extends Box { size: number }
  export declare function configure(options: Options): string;
  export declare function patch(options: Partial<Options>): Partial<Options>;
  export declare function open(): Handle;
  export declare function close(handle: Handle): number;
  export declare function peek(): Internal;
  export declare function shape(): Shape;
  export declare function status(): Status;
  export declare function count(): Count;
  export declare function pack(): Box;
  export declare function legacy(): void;
  export declare function parse(text: string): string;
  export declare function moved(): string;
  export declare class Clock { static zone(): string; tick(): string }
  export declare namespace tools { function sharpen(): string }
  export declare namespace unstable { function maybe(): void; interface Guess { odds: number } }`;

export const kitExtras = "export declare function bonus(): string;";

export const kitOverrides = {
  rename: {
    Options: "Settings",
    "Options.level": "depth",
    "type Options.mode": "Pace",
    Engine: "Motor",
    "Engine.name": "label",
    "Engine.start": "run",
    "Engine.on": "listen",
    "Engine.spare": "backup",
    "Gear.low": "First",
    "Options.mode.Idle": "Resting",
    "Wide.Create": "Make",
    "Circle.type": "kind",
    open: "openFile",
  },
  exclude: [
    "legacy",
    "Options.secret",
    "Engine.debug",
    "Gear.reverse",
    "Internal",
    "Unwanted",
    "unstable",
    "Wide.With",
  ],
  opaque: ["Handle", "Busy"],
  imports: {
    parse: { name: "default.read" },
    moved: { from: "kit/next" },
    Clock: { from: "kit/next", name: "Watch" },
    tools: { from: "kit/next", name: "*" },
    "./extras": { from: "kit/next", name: "default" },
  },
  map: [
    { path: "Count", target: { name: "int", arity: 0 } },
    { path: "Box", target: { name: "Fable.Core.JS.PropertyDescriptor", arity: 0 } },
  ],
};

export const app = `
  import { Box, Engine, Internal, Options, Unwanted } from "kit";
  export declare class Turbo extends Engine { start(times: number, boost?: boolean): string }
  export interface AppOptions extends Options { title?: string }
  export declare function launch(options: AppOptions): Pick<Options, "level" | "secret">;
  export declare function ship(box: Box, internal: Internal, unwanted: Unwanted): void;`;

const manifest = (exports) => JSON.stringify({ type: "module", exports });

export const javascript = {
  "node_modules/kit/package.json": manifest({ ".": "./index.js", "./next": "./next.js" }),
  "node_modules/kit/index.js": `
    export class Engine {
      constructor(name) { this.name = name; }
      static spare() { return new Engine("spare"); }
      start(times) { return this.name + " starts " + times; }
      on(event) { return "on " + event; }
    }
    export const configure = (options) => JSON.stringify(options);
    export const patch = (options) => options;
    export const open = () => ({ fd: 3 });
    export const close = (handle) => handle.fd;
    export const shape = () => ({ type: "circle", radius: 2 });
    export const count = () => 7;
    export default { read: (text) => "read " + text };`,
  "node_modules/kit/next.js": `
    export const moved = () => "moved";
    export const sharpen = () => "sharp";
    export class Watch { static zone() { return "UTC"; } tick() { return "tock"; } }
    export default { bonus: () => "bonus" };`,
  "node_modules/app/package.json": manifest("./index.js"),
  "node_modules/app/index.js": `
    import { Engine } from "kit";
    export class Turbo extends Engine { start(times, boost) { return "turbo " + times + " " + boost; } }
    export const launch = (options) => options;`,
};
