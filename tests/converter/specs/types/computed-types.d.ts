export interface User { id: number; token: string }
export interface Profile extends Omit<User, "token"> {}
export type Edit = Partial<User> & { reason: string };
export type Unwrap<T> = T extends Promise<infer Value> ? Value : T;
export declare const defaults: { retries: number };
export declare function save(changes: Pick<User, "id">, config: typeof defaults): Unwrap<Promise<User["token"]>>;
export declare function sortBy(key: keyof User): `by-${string}`;
export declare function freeze<T>(value: T): Readonly<T>;
export declare function decode<Raw extends boolean>(raw: Raw): Raw extends true ? Date : string;
export declare function anything(value: object): void;
