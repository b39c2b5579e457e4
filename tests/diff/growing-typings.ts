// Typings with `n` of something. One more breaks no TypeScript caller, whatever `n` is.
const times = (n, write, separator = "\n") =>
  Array.from({ length: n }, (_, at) => write(at)).join(separator);

/** Later ones sort first, so a limit that keeps the first few would drop an old one. */
const name = (at) => `x${9999 - at}`;
const Name = (at) => `X${9999 - at}`;
const shapes = (n) => times(n, (at) => `export interface ${Name(at)} { ${name(at)}: string }`);

const framework = `
  export namespace JSX { interface Element { tag: string } }
  export interface FunctionComponent<P> { (props: P): JSX.Element; displayName?: string }
  export interface IconProps { size?: number; colour?: string; title?: string }`;

const withOptions = (fields, heading = "") => `
  export declare class Base { id: string }
  export declare class Part extends Base { size: number }
  export interface Options ${heading} { ${fields} }
  export declare class Client { constructor(options?: Options) }
  export declare function send(url: string, options?: Options): string;`;

const optionsOf = (type) => (n) =>
  withOptions(times(n, (at) => `${name(n - 1 - at)}?: ${type.replaceAll("#", Name(n - 1 - at))};`));

/** Each with the largest `n` to try. `dep` is a package that the typings may import. */
export const growing = {
  "components that are constants": {
    most: 8,
    typings: (n) =>
      framework + times(n, (at) => `export const ${Name(at)}: FunctionComponent<IconProps>;`),
  },
  "components that are functions": {
    most: 8,
    typings: (n) =>
      framework + times(n, (at) => `export function ${Name(at)}(props: IconProps): JSX.Element;`),
  },
  "props of components": {
    most: 6,
    typings: (n) => `${framework}
      export interface Props { ${times(n, (at) => `${name(at)}?: string;`)} }
      ${times(5, (at) => `export const ${Name(at)}: FunctionComponent<Props>;`)}`,
  },
  "parts of a component": {
    most: 45,
    typings: (n) => `${framework}
      export const Tabs: FunctionComponent<{ open?: boolean }> & {
        ${times(n, (at) => `${Name(at)}: FunctionComponent<{ title?: string }>;`)}
      };`,
  },
  "signatures of a function": {
    most: 12,
    typings: (n) => `${shapes(n)}
      ${times(n, (at) => `export function f(key: ${Name(at)}, a: number | string[], b: number | (() => void)): void;`)}`,
  },
  "members of a parameter's union": {
    most: 20,
    typings: (n) => `${shapes(n)}
      export function f(a: number | string[] | (() => void) | ${times(n, Name, " | ")}): void;`,
  },
  "members of one of two parameters' unions": {
    most: 12,
    typings: (n) => `${shapes(n)}
      export function f(a: number | ${times(n, Name, " | ")}, b: number | string[] | (() => void)): void;`,
  },
  "members of a union before options": {
    most: 8,
    typings: (n) => `${shapes(n)}
      export function f(a: number | ${times(n, Name, " | ")}, options?: { depth?: number }): void;`,
  },
  "optional parameters with unions": {
    most: 6,
    typings: (n) =>
      `export function f(${times(n, (at) => `${name(at)}?: number | string[]`, ", ")}): void;`,
  },
  "optional objects of options": {
    most: 5,
    typings: (n) =>
      `export function f(${times(n, (at) => `p${at}?: { ${name(at)}?: string }`, ", ")}): void;`,
  },
  "results that a callback may give": {
    most: 14,
    typings: (n) => `${shapes(n)}
      export function f(task: () => string | ${times(n, Name, " | ")}): void;`,
  },
  "tuples of a rest parameter": {
    most: 12,
    typings: (n) => `${shapes(n)}
      export function f(...args: [string] | ${times(n, (at) => `[${Name(at)}, string]`, " | ")}): void;`,
  },
  "plain options": { most: 140, typings: optionsOf("number") },
  "options that take a lambda": { most: 60, typings: optionsOf("boolean | (() => string)") },
  "options that take an array": { most: 60, typings: optionsOf("string | string[]") },
  "options that take a class": { most: 60, typings: optionsOf("string | Part") },
  "options beside another package's": {
    most: 120,
    dep: `export interface Init { ${times(30, (at) => `d${at}?: string | string[];`)} }`,
    typings: (n) =>
      `import { Init } from "dep";` +
      withOptions(
        times(n, (at) => `${name(at)}?: number;`),
        "extends Init",
      ),
  },
  "options of a base": {
    most: 120,
    typings: (n) =>
      `export interface Common { ${times(n, (at) => `${name(at)}?: number;`)} }` +
      withOptions("own?: boolean | (() => string)", "extends Common"),
  },
  "members of a computed type": {
    most: 120,
    typings: (n) => `
      export interface Config { id: string; kind?: string; ${times(n, (at) => `${name(at)}?: number;`)} }
      export function f(options?: Partial<Config>): void;
      export function g(options: Omit<Config, "id">): void;`,
  },
  "subclasses of an option's class": {
    most: 40,
    typings: (n) => `
      export declare class Base { id: string }
      ${times(n, (at) => `export declare class ${Name(at)} extends Base { ${name(at)}: string }`)}
      export function f(options?: { one?: Base | string; all?: Base[] | string }): void;`,
  },
  "members that a union's cases share": {
    most: 80,
    typings: (n) => `
      export interface Common { ${times(n, (at) => `${name(at)}: string;`)} }
      export interface Hit extends Common { hit: string }
      export interface Miss extends Common { miss: string }
      export function f(): Hit | Miss;`,
  },
  "members of a union in a union": {
    most: 45,
    typings: (n) => `${shapes(n)}
      export type Inner = "none" | ${times(n, Name, " | ")};
      export type Last = "last" | Date | RegExp;
      export type Outer = "all" | Inner | Last;
      export function f(options?: { value?: Outer }): void;`,
  },
  "tagged cases of a union in a union": {
    most: 45,
    typings: (n) => `
      ${times(n + 1, (at) => `export interface ${Name(at)} { kind: "${name(at)}" }`)}
      export interface Other { kind: "other" }
      export type Inner = ${times(n + 1, Name, " | ")};
      export function f(value: Inner | Other): void;`,
  },
  "interfaces of a class": {
    most: 16,
    typings: (n) => `${shapes(n)}
      export declare class All implements ${times(n, (at) => Name(n - 1 - at), ", ")} {
        ${times(n, (at) => `${name(at)}: string;`)}
      }`,
  },
  "classes of a generic interface": {
    most: 8,
    typings: (n) => `
      export interface Sendable<T> { value: T }
      ${times(n, (at) => `export declare class ${Name(at)}<T> implements Sendable<T> { value: T }`)}
      export function send<T>(command: Sendable<T>): T;`,
  },
  "methods that a class copies": {
    most: 120,
    typings: (n) => `
      export declare class Base { id: string }
      export declare class Mixin { ${times(n, (at) => `${name(at)}(size: number | string[]): void;`)} }
      export declare class Both extends Base {}
      export interface Both extends Mixin {}`,
  },
  "events of a map": {
    most: 250,
    typings: (n) => `
      export interface Events { ${times(n, (at) => `${name(at)}?: string;`)} }
      export function on<K extends keyof Events>(name: K, listener: (value: Events[K]) => void): void;`,
  },
  "values of a namespace that is a value": {
    most: 45,
    typings: (n) => `
      export namespace tools { ${times(n, (at) => `function ${name(at)}(): void;`)} }
      export interface Host { tools: typeof tools }
      export function host(): Host;`,
  },
};
