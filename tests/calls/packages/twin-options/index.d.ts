export interface Options {
  enter?: boolean | ((name: string) => string);
  leave?: boolean | ((name: string) => string);
  depth?: number;
}
export declare class Walker {
  constructor(options?: Options);
  walk(name: string): string;
}
export declare function visit(limit: number | null, name: string | Date, options: Options): string;
export declare function pick(name: string | Date, first: boolean | ((name: string) => string), options: Options): string;
export declare function count(limit: number | null, name: string | Date, options?: Options): number;
