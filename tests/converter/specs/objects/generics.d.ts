export interface Packet<Head = string, Tail = Head> { head: Head; tail?: Tail }
export declare class Cell<T> { constructor(value: T); value: T; map<U>(change: (value: T) => U): Cell<U>; static of<T>(value: T): Cell<T>; }
export declare class Animal { name: string }
export type Unused<T> = string;
export declare function reseal(packet: Packet): Packet<number>;
export declare function pick<L extends string>(question: string, ...choices: L[]): L;
export declare function rename<A extends Animal>(animal: A): A;
export declare function wrap<T>(value: T): { inner: T };
export declare function fetchAs<T = unknown, R = Packet<T>>(url: string): R;
export declare function label(tag: Unused<number>): string;
export declare function rank<Row = Animal>(by: string | Date, top: number): Row[];
