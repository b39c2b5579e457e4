/** Typings of `units` features, each with options, a result, a class and functions that use others. */
export function generatedTypings(units: number): string {
  return Array.from({ length: units }, (_, unit) => feature(unit, Math.floor(unit / 2))).join("\n");
}

function feature(n: number, other: number): string {
  return `export type Mode${n} = "fast" | "safe" | "mode-${n}";
/** How job ${n} is done. */
export interface Options${n} {
  /** @default "safe" */
  mode?: Mode${n};
  retries?: number | { count: number; delay${n}?: number };
  parent?: Partial<Options${other}>;
  onDone?: (result: Result${n}<string>) => void;
}
export interface Result${n}<T> {
  readonly value: T;
  warnings: string[];
  earlier: Result${other}<T> | undefined;
}
export declare class Job${n}<T = string> {
  constructor(name: string, options?: Options${n});
  /** Starts it, and gives its result. */
  run(input: T | T[]): Promise<Result${n}<T>>;
  on(event: "start" | "end", listener: (job: Job${other}<T>) => void): this;
}
export declare function create${n}(name: string, options?: Options${n}): Job${n};
export declare function create${n}<T>(items: T[]): Job${n}<T>;
`;
}
