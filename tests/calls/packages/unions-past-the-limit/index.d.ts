export declare class Sheet { name: string }
export type Cell = string | number | string[] | boolean;
export declare function fill(first: Cell, second: Cell, third: Cell, done?: string | (() => string)): string;
export declare function pick<T>(value: T, first: Cell, second: Cell, third?: Cell): [T, string];
export declare class Book {
  constructor(first: Cell, second: Cell, sheets: (Sheet | string)[]);
  readonly given: string;
  keep(unit: "seconds", time: number | string, done?: (text: string) => void): void;
  keep(unit: "forever", done: (text: string) => void): void;
}
