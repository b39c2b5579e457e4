export interface Example {
  title: string;
  module: string;
  text: string;
}

export const examples: [Example, ...Example[]] = [
  {
    title: "Functions and options",
    module: "toast",
    text: `export type Tone = "info" | "success" | "error";

export interface Options {
  tone?: Tone;
  /** Milliseconds until it closes. */
  duration?: number;
  /** Anything that the caller wants back. */
  context?: object;
  onClose?: (byUser: boolean) => void;
}

export interface Toast {
  readonly id: \`toast-\${number}\`;
  close(): Promise<void>;
}

/** Shows a short message. */
export function show(message: string, options?: Options): Toast;

export function closeAll(): void;
`,
  },
  {
    title: "Classes and generics",
    module: "tiny-cache",
    text: `export class Cache<K, V> implements Iterable<[K, V]> {
  constructor(capacity: number);
  readonly size: number;
  get(key: K): V | undefined;
  set(key: K, value: V): this;
  /** Calls \`load\` only if the key is missing. */
  fetch(key: K, load: (key: K) => Promise<V>): Promise<V>;
  [Symbol.iterator](): Iterator<[K, V]>;
  static from<K, V>(entries: Map<K, V>): Cache<K, V>;
}
`,
  },
  {
    title: "Unions",
    module: "shapes",
    text: `export interface Circle {
  kind: "circle";
  radius: number;
}

export interface Rectangle {
  kind: "rectangle";
  width: number;
  height: number;
}

/** F# can match on the tag. */
export type Shape = Circle | Rectangle;

export enum Unit {
  Pixels,
  Millimetres,
}

export function area(shape: Shape, unit?: Unit): number;
export function parse(source: string | string[]): Shape | null;
`,
  },
  {
    title: "Computed types",
    module: "accounts",
    text: `export interface User {
  id: number;
  name: string;
  email: string;
  isAdmin: boolean;
}

export type NewUser = Omit<User, "id">;
export type Changes = Partial<Pick<User, "name" | "email">>;

export function create(user: NewUser): Promise<User>;
export function update(id: User["id"], changes: Changes): Promise<User>;

/** The result depends on the key, which F# cannot say. */
export function pluck<T, K extends keyof T>(items: T[], key: K): T[K][];
`,
  },
  {
    title: "Events and the DOM",
    module: "drop-zone",
    text: `export interface Events {
  enter: DragEvent;
  drop: File[];
  error: Error;
}

export class DropZone {
  constructor(target: HTMLElement | string, signal?: AbortSignal);
  on<K extends keyof Events>(name: K, listener: (event: Events[K]) => void): void;
  readonly lastDrop: Date | undefined;
}
`,
  },
  {
    title: "A CommonJS module",
    module: "slug",
    text: `declare function slug(text: string, options?: slug.Options): string;

declare namespace slug {
  interface Options {
    separator?: string;
    replacements?: Record<string, string>;
    remove?: RegExp;
  }

  function extend(replacements: Record<string, string>): void;
}

export = slug;
`,
  },
];
