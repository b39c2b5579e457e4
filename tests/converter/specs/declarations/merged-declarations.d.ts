export interface Box { width: number }
export interface Box { height: number }
export declare class Crate { weight: number }
export interface Crate { label: string }
export declare namespace Crate { function empty(): Crate; }
export enum Side { Left = 0 }
export enum Side { Right = 1 }
export declare namespace Side { function flip(side: Side): Side; }
export interface Shelf { size: number }
export declare const Shelf: { new (size: number): Shelf; largest: number };
export type Mode = "on" | "off";
export declare const Mode: { readonly On: "on" };
