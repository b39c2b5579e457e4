export interface Tool { name: string }
export interface Saw extends Tool { teeth: number }
export declare function saw(): Saw;
export interface Job {
  width?: number | string;
  height?: number | "auto";
  marks?: number | number[];
  tool?: string | Tool;
  tools?: Tool[];
  headers?: Record<string, string | number>;
  limit?: number | null;
  font?: "serif" | "mono" | (string & { brand?: never });
  start?: string | ((name: string) => string);
  stop?: boolean | ((name: string) => boolean);
  rows?: any[];
}
export declare function plan(job: Job): string;
export declare function copy(): Job;
