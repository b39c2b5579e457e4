export interface Codec { echo?: <T>(value: T) => T }
export declare function codec(): Codec;
export interface Sendable<Out> { resolve(): Out }
export declare class Command<In, Out> implements Sendable<Out> { constructor(input: In); resolve(): Out }
export declare class Count extends Command<string, number> {}
export declare function send<Out>(command: Sendable<Out>): Out;
export interface Request { url: string }
export interface Response { status: number }
export interface Chain<V> {
  use: V extends Response ? (done: (value: V) => V) => number : (before: (value: V) => V, eager?: boolean) => number;
}
export declare const chains: { request: Chain<Request>; response: Chain<Response> };
export declare function total(rows: any[]): number;
