export type Parsed<T> = { success: true; data: T; error?: never } | { success: false; data?: never; error: Error };
export declare function parse<T>(value: T): Parsed<T>;
export interface Base { describe(): string }
export interface Cat extends Base { name: string; lives: number }
export interface Dog extends Base { name: string; tricks: number }
export declare function adopt(): Cat | Dog;
export declare function walk(pet: Cat | Dog): string;
export type Reply = { sent: true; late: true } | { sent: true; late: false } | { sent: false; late: false };
export declare function reply(): Reply;
export declare function check(): true | Cat;
export interface Lamp { mode: "on" | "off" }
export declare function lamp(): Lamp;
export declare function turn(mode: "off" | "on"): string;
