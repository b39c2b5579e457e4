export declare function load(path: string, charset?: string): string;
export declare function load(path: string, size?: number): Uint8Array;
export declare const exists: { (file: string): boolean; (folder: string): boolean };
export interface Events { open: { at: number }; "data:text": string }
export declare class Port {
  on(event: "ready", run: () => void): this;
  on(event: "closed", run: (code: number) => void): this;
  watch<K extends keyof Events>(name: K, run: (event: Events[K]) => string): string;
}
export declare function seek(file: string, offset: number): number;
export declare function seek(file: string, offset?: number): string;
export declare function size(text: string, wide?: boolean): number;
export declare function size(value: string | Date, wide?: boolean): unknown;
export declare class Codec {
  constructor(format: "raw" | "pem");
  constructor(label: string);
  readonly given: string;
  read(format: "raw" | "pem"): string;
  read(label: string): number;
  find<Found = Port>(query: string): Found;
}

export interface TableOptions {
  name?: string;
  strict?: boolean;
}
export declare function table<Value>(value: Value, options?: TableOptions): Value[];
export declare function table<Key, Value>(key: Key, value: Value, options?: TableOptions): [Key, Value];
