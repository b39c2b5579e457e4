export interface Signal<T> { get(): T }
export type Length = string | number;
export type Live<T> = T | Signal<number> | Signal<string>;
export type AllLive<T> = { [K in keyof T]: Live<T[K]> };
export interface Box { left?: Length; scale?: number; shown?: boolean }
export declare function place(box: AllLive<Box>): string;
export declare function signal(value: number): Signal<number>;
