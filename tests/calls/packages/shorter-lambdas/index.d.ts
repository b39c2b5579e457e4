export declare function map<T, R>(items: T[], change: (item: T, index: number, all: T[]) => R): R[];
export declare class Shelf {
  each(visit: (title: string, place: number) => void): void;
}
export declare function later(task: string | Function, delay?: number): void;
