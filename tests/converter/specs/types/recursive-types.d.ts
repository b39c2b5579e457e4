export interface Style { merge(patch: Partial<Style>): Style }
export type Json = string | Json[] | { [key: string]: Json };
export type Nested = Nested[];
export type Visitor = (depth: number) => Visitor | undefined;
export declare function write(value: Json): string;
