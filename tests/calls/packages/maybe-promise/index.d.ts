export declare function load(late: boolean): string | Promise<string>;
export declare function settle<T>(value: T | Promise<T>): Promise<T>;
export declare function compute(make: () => number | Promise<number>): Promise<number>;
export declare function visit(step: (name: string) => void | false): string;
export declare function guard<R>(step: (name: string) => Promise<R | void>): Promise<string>;
export interface Hooks { before?: (name: string) => void | false; after?: (name: string) => Promise<string | void> }
export declare function hook(hooks: Hooks): string;
