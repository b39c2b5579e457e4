export interface Page { text: string }
export interface CleanOptions { inPlace?: boolean; gap?: string }
export declare function clean(source: Page, options: CleanOptions & { inPlace: true }): Page;
export declare function clean(source: Page | string, options?: CleanOptions): string;

export interface Decoded { file?: string; steps: number[] }
export declare class Route {
  constructor(properties: Decoded | (Omit<Decoded, "steps"> & { steps: string }));
  text: string;
}
