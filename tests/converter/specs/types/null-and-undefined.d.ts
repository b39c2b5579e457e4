export interface Row { title: string; parent: Row | null; weight: number | null }
export declare function detach(target: string | null): string;
export declare function resize(size: number | null): string;
export declare function indent(text: string, width?: number): string;
export declare function find(key: string): Row | null;
export declare function put(key: string, value?: unknown): string;
export interface Store { put(key: string, value?: unknown): string }
export declare const store: Store;
export declare function show(row: Row): string;
