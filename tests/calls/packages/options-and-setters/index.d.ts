export interface Chart { zoom: number; made: string }
export interface ChartOptions { zoom?: number; title?: string }
export declare function chart(name: string): Chart;
export declare function chart(name: string, options: ChartOptions): Chart;
export declare function gauge(name: string, options?: ChartOptions): Chart;
export declare function gauge(name: string, size?: number): Chart;
export declare function dial(name: string): Chart;
export declare function dial(name: string, options: { zoom: number; title?: string }): Chart;
export declare class Sheet { zoom: number; made: string; apply(options?: ChartOptions): this }
export declare class Page extends Sheet {}
export declare function read(options: { raw: true; path?: string }): Uint8Array;
export declare function read(options?: { path?: string; raw?: boolean }): string;
export declare class Panel { look(): ChartOptions; look(options: ChartOptions): string }
