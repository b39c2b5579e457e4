export declare function areArrays(sizes: number[], names?: readonly string[]): boolean;
export declare function split(text: string): string[];
export declare function pair(): [name: string, age: number];
export declare function span(range: [number, number?]): number;
export declare function count(table: Record<string, number>): number;
