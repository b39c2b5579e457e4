export type Input = string | Uint8Array;
export interface Accepted { receipt: string }
export interface Declined { cause: string }
export type Answer = Accepted | Declined;
export type Wide = string | number | boolean | bigint | Date | RegExp | Error | string[] | Accepted | Declined;
export declare function take(from: Input | number): string;
export declare function apply(): Accepted | Declined;
export declare function answer(): Answer;
export declare function idOf(key: string): string | number;
export declare function kindOf(value: Wide): string;
export declare function repeat(part: string | Date, times: number, glue?: string | boolean): string;
export declare function first(parts: (string | Date)[]): string | Date;

interface Leaf {
  text: string;
}
interface Branch {
  size: number;
}
interface Trunk {
  rings: number;
}
export type Wood = Branch | Trunk;
export type Plant = Wood | Leaf;
/** A union already holds the members of the unions in it. */
export function prune(): Plant | Branch;
