export declare class Paint { name: string }
export declare class Gloss extends Paint {}
export declare class Mesh<P extends Paint | Paint[] = Paint | Paint[]> { constructor(size?: number, paint?: P); readonly label: string }

export interface SpotLike { readonly x: number; readonly y: number }
export declare class Spot { constructor(x: number, y: number); x: number; y: number; add(other: SpotLike): number }

export declare class Strip { constructor(values: Float32Array | Int16Array | string, width: number); readonly kind: string }

export interface Settings { key?: string | (() => string); paints?: Paint | Paint[]; path?: unknown[] | number; depth?: number }
export declare function show(settings?: Settings): string;

export declare function latest(days: (Date | number | string)[]): number;
export declare function total(values: ArrayLike<any>): number;

export type Ticket = number | { id: string };
export declare function draw(): Ticket;
export declare function cancel(ticket: Ticket | undefined): string;

export interface Dot { at: number }
export interface Line { from: number }
export type Shape = Dot | Line;
export declare function pick<S extends string | number>(key: S): S extends string ? Dot : Shape;
export declare function keys(shape: Shape): string;

export interface Visit<Route> { readonly path: string; readonly route?: Route }
export declare function route<Route = {}>(path: string, handler: (visit: Visit<Route>) => void): void;
export declare function route<Route = {}>(path: string, options: { handler: (visit: Visit<Route>) => void; cache?: boolean }): void;

export declare function run(parts: TemplateStringsArray, ...values: unknown[]): string;
export declare function run(file: string): string;
