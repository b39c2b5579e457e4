export declare function chunks(path: string): AsyncIterable<string>;
export declare function add(values: Iterable<number>): number;
export declare function later(): Promise<Date>;
export declare const secret: unique symbol;
export declare class Pile {
  [Symbol.iterator](): Iterator<string>;
  readonly [Symbol.toStringTag]: string;
  [secret]: number;
}
export interface Lines { [Symbol.iterator](): IterableIterator<string>; [index: number]: string }
export declare function lines(): Lines;
