export interface TableOptions { cell?: string | ((row: number, column: number) => string) }
export interface Task { id: number }
export declare function render(options: TableOptions): string;
export declare function reduce(step: (sum: number, item: number) => number): number;
export declare function effect(start: (name: string) => () => void): string;
export declare function adder(base: number): (left: number, right: number) => number;
export declare function whenDone(handler: (this: Task, note: string) => string): string;
export declare function listen(listener: (...levels: number[]) => void): void;
export declare function eachEntry(visit: (entry: [string, number]) => string): string;
export declare function run(work: (finish: (error: Error | null, text: string | null) => void) => void): string;
