export interface Clock { zone: string; now(): string }
export declare const Clock: Clock;
export declare namespace Tree {
  function visit(name: string): string;
  namespace visit { const BREAK: string }
}
