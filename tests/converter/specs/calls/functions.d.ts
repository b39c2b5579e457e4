export declare function greet(name: string, times?: number): string;
export declare function total(label: string, ...amounts: number[]): string;
export declare function record(topic?: string, ...details: unknown[]): string;
export declare const double: (value: number) => number;
export declare const version: string;
