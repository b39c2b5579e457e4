// Calls that TypeScript resolves from its first match, and F# only if one overload ranks above the rest.
export interface Request<Body = any> {
  url: string;
  body: Body;
}
export type Handler<Body = any> = (request: Request<Body>) => unknown;
export function route<Body = any>(path: string | RegExp, ...handlers: Handler<Body>[]): string;
export function logger(): (request: { url: string }) => void;

export function wrap<T>(value: T | Promise<T>): Promise<T>;
export function defer(task: (...args: any[]) => void | Promise<void>): string;
export function scale(factor: number | bigint | string): string;

export function keep<T, S extends T>(items: ArrayLike<T>, test: (item: T) => item is S): S[];
export function keep<T>(items: ArrayLike<T>, test: (item: T) => unknown): T[];
export function first<A extends readonly unknown[]>(...items: A): A extends Array<infer T> ? T : never;

type Mutable<T> = T extends ReadonlyMap<infer K, infer V> ? Map<K, V> : T extends object ? { -readonly [K in keyof T]: Mutable<T[K]> } : T;
export function edit<Base, Draft = Mutable<Base>>(base: Base, recipe: (draft: Draft) => void): Base;
export function load<T = any, Sent = any>(url: string, options?: { sent?: Sent }): T;

export function listen(event: "open" | "close", listener: (code: number) => void): void;
export function listen(event: "data", listener: (text: string) => void): void;

/** @deprecated Give the size alone. */
export function pad(text: string, size: number): string;
export function pad(size: number): string;

export interface Ruler<Output, Unknown = never> {
  measure(): Output | Unknown;
}
export function ruler(): Ruler<number>;

export function queue<T>(task: (turn: number) => T | Promise<T>, label?: string): Promise<T>;
export function spawn<O>(options: O): Partial<O> & Promise<number>;

type Key = string | Date | RegExp | Error | boolean;
type Secret = number | bigint | symbol | Request | string[];
export function sign(key: Key | Secret, options?: { rounds?: number }): string;

declare const _factory: () => string;
export default _factory;
