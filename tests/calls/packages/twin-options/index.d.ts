export interface Options {
  enter?: boolean | ((name: string) => string);
  leave?: boolean | ((name: string) => string);
}
export declare class Walker {
  constructor(options?: Options);
  walk(name: string): string;
}
