export declare function map<T, R>(items: T[], change: (item: T, index: number, all: T[]) => R): R[];
export declare class Shelf {
  each(visit: (title: string, place: number) => void): void;
}
export declare function later(task: string | Function, delay?: number): void;
export declare function fold<T>(items: T[], step: (sum: T, item: T, index: number) => T): T;
export declare function fold<T, R>(items: T[], step: (sum: R, item: T, index: number) => R, start: R): R;
export interface Rings { chime: { strokes: number }; stop: { reason: string } }
export declare class Bell {
  on<K extends keyof Rings>(name: K, listener: ((ring: Rings[K]) => void) | { handleEvent(ring: Rings[K]): void }): void;
}
export declare function race(won: (name: string, place: number) => void, lost: (name: string, place: number) => void): void;
