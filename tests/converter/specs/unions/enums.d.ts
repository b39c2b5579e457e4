export enum Plain { A, B }
export declare const enum Flags { Read = 1, Write = 1 << 1, All = Read | Write }
export enum Text { Up = "UP", "down-left" = "dl" }
export enum Mixed { No = 0, Half = 0.5, Yes = "yes" }
export declare enum Unstated { First, Second }
export declare function show(flags: Flags, text: Text, mixed: Mixed, unstated: Unstated): string;
