// Old and new typings, and what the report says of them: `rule path`, then a quality if there is one.
import { bind, typingsOf } from "../converter/typings.js";

interface RulePair {
  old: string;
  new: string;
  finds: string[];
  /** For the new side: its manifest's overrides, and the module that it is imported from. */
  overrides?: object;
  specifier?: string;
  /** The types whose object expressions or overrides have to follow, where a pair is about that. */
  implementations?: string[];
  /** The typings of a package that both sides import, and whose binding they reference. */
  dep?: string;
  /** A break that compiles. */
  isSilent?: boolean;
  /** The overrides are those of the old side. */
  isReversed?: boolean;
}

const settings = (count) => `export interface Settings {
  label?: string | ((id: number) => string);
  order?: string | ((a: string, b: string) => number);
  filter?: boolean | ((name: string) => boolean);
  ${Array.from({ length: count - 3 }, (_, at) => `setting${at}?: number;`).join(" ")} ⟨¦last?: number⟩
}
export function list(folder: string | string[], settings?: Settings): string[];`;

const shapeNames = (count) => Array.from({ length: count }, (_, at) => `Shape${at}`);
const unionOf = (count) => shapeNames(count).join(" | ");
const shapesOf = (count) =>
  shapeNames(count)
    .map((name, at) => `export interface ${name} { side${at}: number }`)
    .join(" ");

const pair = (old, next, finds, more = {}): RulePair => ({
  old,
  new: next,
  finds: [finds].flat(),
  ...more,
});
/** The two sides differ only where the text has `⟨old¦new⟩`. */
const edit = (text, finds, more = {}) =>
  pair(text.replace(/⟨(.*?)¦.*?⟩/gs, "$1"), text.replace(/⟨.*?¦(.*?)⟩/gs, "$1"), finds, more);

/** Another package, which has a binding of its own. */
const dep = `export class Widget {
  readonly id: string;
  readonly label: string | undefined;
  watch(listener: (name: string) => void): void;
}
export class Control extends Widget { enable(): void }`;
const inheriting = (text, finds) =>
  edit(`import { Control, Widget } from "dep"; ${text}`, finds, { dep });

const run = "export function run(options: Options): void;";
const shapes =
  "export class Shape { area(): number } export class Circle ⟨extends Shape¦⟩ { radius: number }";

export const rulePairs: Record<string, RulePair> = {
  "an export goes": edit("export function a(): void; ⟨export function b(): string;¦⟩", "removed b"),
  "a type goes with its members": edit(
    "export const a: string; ⟨export interface Box { x: number; y: string }¦⟩",
    "removed Box",
  ),
  "an overload goes": edit(
    "export function f(x: string): void; ⟨export function f(x: boolean, y: string): void;¦⟩",
    "removed f",
  ),
  "a case goes": edit(`export type Mode = "a" | "b" ⟨| "c"¦⟩;`, "removed Mode"),
  "an optional field goes": edit(
    `export interface Options { a?: string; ⟨b?: number;¦⟩ c?: boolean } ${run}`,
    "removed Options.b",
  ),
  "an export is excluded": edit(
    "export function a(): void; export function b(): void;",
    "unbound b regression",
    { overrides: { exclude: ["b"] } },
  ),
  "a function is renamed": edit(
    "export function ⟨parse¦parseText⟩(text: string): number;",
    "renamed parse",
  ),
  "a type is renamed": edit(
    "export interface ⟨Box¦Crate⟩ { x: number; y: string } export function open(box: ⟨Box¦Crate⟩): void;",
    "renamed Box",
  ),
  "the manifest renames a member": edit("export class Box { size: number }", "renamed Box.size", {
    overrides: { rename: { "Box.size": "width" } },
  }),
  "a required field comes": edit(
    `export interface Options { a?: string; ⟨¦b: number⟩ } ${run}`,
    "required-field Options.b",
  ),
  "two types gain a field of one name, and one requires it": edit(
    `export interface Note { text?: string; ⟨¦id?: number⟩ } export interface Options { a?: string; b?: string; c?: string; ⟨¦id: number⟩ } ${run}`,
    ["added Note.id", "required-field Options.id"],
  ),
  "an extension goes": edit(
    "export const a: string; ⟨declare global { interface Date { weekday(): string } }¦⟩",
    "removed Es:Date",
  ),
  "a field becomes required": edit(
    `export interface Options { a?: string; b⟨?¦⟩: number } ${run}`,
    "required-field Options.b",
  ),
  "a required parameter comes": edit(
    "export function f(a: string⟨¦, b: number⟩): void;",
    "required-parameter f",
  ),
  "a parameter becomes required": edit(
    "export class Box { constructor(a: string, b⟨?¦⟩: number) }",
    "required-parameter Box.new",
  ),
  "a parameter goes": edit(
    "export function f(a: string⟨, b?: number¦⟩): void;",
    "parameter-removed f",
  ),
  "a parameter is retyped": edit("export function f(a: ⟨string¦number⟩): void;", "retyped f"),
  "a result may be absent": edit("export function f(): string⟨¦ | undefined⟩;", "retyped f"),
  "a result loses its type": edit(
    "export function f(): ⟨Promise<string>¦Promise<any>⟩;",
    "retyped f regression",
  ),
  "a result gains a type": edit("export function f(): ⟨object¦string⟩;", "retyped f improvement"),
  "literals widen to a string": edit(
    `export class Box { mode: ⟨"a" | "b"¦string⟩ }`,
    "retyped Box.mode regression",
  ),
  "an alias is retyped under its users": edit(
    "export type Id = ⟨string¦number⟩; export function find(id: Id): void; export const first: Id;",
    "retyped Id",
  ),
  "a callback gains a parameter": edit(
    "export function each(visit: (x: string⟨¦, i: number⟩) => void): void;",
    "overload-added each",
  ),
  "a callback loses a parameter": edit(
    "export function each(visit: (x: string⟨, i: number¦⟩) => void): void;",
    "removed each",
  ),
  "a subtype narrows an inherited member": edit(
    "export class A { size(): string | number } export class B extends A { ⟨¦size(): number⟩ }",
    "retyped B.size",
  ),
  "a new overload takes old calls": edit(
    "export function f(a: string, b?: number): string; ⟨¦export function f(a: string): boolean;⟩",
    "retyped f",
  ),
  "a type gains a type parameter": edit("export interface Box⟨¦<T>⟩ { id: string; ⟨¦value: T⟩ }", [
    "type-parameters Box",
    "required-field Box.value",
  ]),
  "a method gains a type parameter": edit(
    "export function g<A⟨¦, B⟩>(a: A⟨¦, b?: B, c?: B⟩): A;",
    "type-parameters g",
  ),
  "a function with a constraint of F#'s own goes": edit(
    "export const a: string; ⟨export function join<T extends any[]>(array: T): string;¦⟩",
    "removed join",
  ),
  "a method becomes a property": edit(
    "export class Box { ⟨size(): number¦size: number⟩ }",
    "redeclared Box.size",
  ),
  "a member becomes static": edit(
    "export class Box { ⟨¦static ⟩size(): number }",
    "redeclared Box.size",
  ),
  "a class becomes abstract": edit(
    "export ⟨¦abstract ⟩class Box { size: number }",
    "redeclared Box",
  ),
  "a base goes": edit(shapes, "base-removed Circle"),
  "a property becomes read-only": edit(
    "export class Box { ⟨¦readonly ⟩size: number }",
    "read-only Box.size",
  ),
  "parameters of two types swap": edit(
    "export function f(⟨a: string, b: number¦b: number, a: string⟩): void;",
    "parameters-reordered f",
  ),
  "parameters of one type swap": edit(
    "export function f(⟨from: string, to: string¦to: string, from: string⟩): void;",
    "parameters-reordered f",
    { isSilent: true },
  ),
  "an overload leaves a lambda two meanings": edit(
    "export function on(f: (x: string) => void): void; ⟨¦export function on(f: (x: number) => void): void;⟩",
    "ambiguous-call on",
  ),
  "an overload leaves a named argument two meanings": edit(
    "export function f(a?: string, quiet?: boolean): void; ⟨¦export function f(b?: number, quiet?: boolean): void;⟩",
    "ambiguous-call f",
  ),
  "a union gains a literal": edit(`export type Mode = "a" | "b" ⟨¦| "c"⟩;`, "case-added Mode"),
  "an enum gains a member": edit(
    "export enum Level { Low = 1, High = 2⟨¦, Top = 3⟩ }",
    "case-added Level",
  ),
  "a tagged union gains a case": edit(
    `export interface A { kind: "a" } export interface B { kind: "b" } export interface C { kind: "c" } export type Any = A | B ⟨¦| C⟩;`,
    "case-added Any",
  ),
  "a parameter is renamed": edit(
    "export function f(⟨path¦file⟩: string): void;",
    "parameter-renamed f",
  ),
  "an optional parameter is renamed": edit(
    "export function f(a: string, ⟨depth¦levels⟩?: number): void;",
    "optional-renamed f",
  ),
  "a parameter becomes required, and another overload takes the short call": edit(
    "export function help(code?: number): void; export function help(text⟨?¦⟩: string): void;",
    "option-refused help",
  ),
  "a parameter before options takes more, beside an option that takes a lambda": edit(
    `export interface Options { test?: boolean | ((name: string) => boolean); depth?: number }
    export function f(a: string[], b: string⟨¦ | Date⟩, options?: Options): void;`,
    "delegate-tied f",
  ),
  "an overload for any value comes beside one for a number": edit(
    "export function f(a: number): string; ⟨¦export function f(a: unknown): boolean;⟩",
    "overload-added f",
  ),
  "an abstract class's constructor needs more": edit(
    "export abstract class Shape { constructor(a: string⟨¦, b: number⟩) }",
    "required-parameter Shape.new",
  ),
  "a parameter is renamed, and the result retyped": edit(
    "export function f(⟨path¦file⟩: string): ⟨string¦number⟩;",
    "retyped f",
  ),
  "an options object is no longer the last argument": edit(
    `export interface Options { a?: string } export function f(options?: Options⟨¦, ...more: string[]⟩): void;`,
    "form-removed f",
  ),
  "an internal member goes": edit(
    "export class Pool { size: number; ⟨/** @internal */ _free: number¦⟩ }",
    "internal-changed Pool._free",
  ),
  "an internal option goes": edit(
    `export interface Options { a?: string; b?: string; ⟨/** @internal */ trace?: boolean¦⟩ } ${run}`,
    "internal-changed Options.trace",
  ),
  "a member goes that is internal only now": edit(
    "export class Pool { ⟨size: number¦/** @internal */ size: string⟩ }",
    "retyped Pool.size",
  ),
  "a result gains a method": edit(
    "export interface Timer { stop(): void; ⟨¦pause(): void⟩ } export function start(): Timer;",
    "received-extended Timer.pause",
  ),
  "a result that is also passed gains a member": edit(
    "export interface Timer { id: number; ⟨¦due: number⟩ } export function again(timer: Timer): Timer;",
    "required-field Timer.due",
  ),
  "a parameter gains a literal": edit(
    `export function fill(tone: "teal" | "rust" ⟨¦| "sand"⟩): void;`,
    "passed-extended fill.tone",
  ),
  "a parameter's union gains a member": edit(
    `${shapesOf(2)} export function f(a: number | (() => void) | Shape0 ⟨¦| Shape1⟩): void;`,
    "passed-extended f",
  ),
  "a parameter's named union gains a member": edit(
    "export type Size = number | string ⟨¦| boolean⟩; export function f(size: Size): void;",
    ["passed-extended Size", "overload-added f"],
  ),
  "a callback may give one more type": edit(
    `${shapesOf(2)} export function f(task: () => string | Shape0 ⟨¦| Shape1⟩): void;`,
    "passed-extended f",
  ),
  "a parameter's union gains a tenth member": edit(
    `${shapesOf(10)} export function f(a: ${unionOf(9)} ⟨¦| Shape9⟩): void;`,
    ["passed-extended f", "added f.a"],
  ),
  "a parameter's union gains an eleventh member": edit(
    `${shapesOf(11)} export function f(a: ⟨¦Shape10 |⟩ ${unionOf(10)}): void;`,
    ["overload-added f", "added f.a"],
  ),
  "an option's union loses a member": edit(
    `${shapesOf(3)} export interface Options { shape?: "none" | ${unionOf(2)} ⟨| Shape2¦⟩ } ${run}`,
    "removed Options.shape",
  ),
  "an option's union trades a member": edit(
    `${shapesOf(4)} export interface Options { shape?: "none" | ${unionOf(2)} | ⟨Shape2¦Shape3⟩ } ${run}`,
    "retyped Options.shape",
  ),
  "an option's input type loses a source": edit(
    `${shapesOf(3)} export interface Options { shape?: number | Shape0 ⟨| Shape1¦⟩ } ${run}`,
    "retyped Options.shape",
  ),
  "a parameter's union trades a member": edit(
    "export function f(a: number | ⟨string¦boolean | Date⟩): void;",
    "retyped f",
  ),
  "a callback's argument gains a literal": edit(
    `export type Tone = "teal" | "rust" ⟨¦| "sand"⟩; export function fill(tone: Tone, done: (tone: Tone) => void): void;`,
    "case-added Tone",
  ),
  "a plugin's argument gains a literal": edit(
    `export type Tone = "teal" | "rust" ⟨¦| "sand"⟩; export interface Plugin { paint(tone: Tone): void } export function use(plugin: Plugin): void;`,
    "case-added Tone",
  ),
  "a field's union gains a member": edit(
    "export interface Box { size?: number | string ⟨¦| boolean⟩ } export function draw(box: Box): void;",
    "retyped Box.size",
  ),
  "an option gains a sibling that also takes a lambda": edit(
    `export interface Options { ⟨¦a?: boolean | (() => string);⟩ b?: boolean | (() => string) } ${run}`,
    ["added Options.a", "overload-added run"],
  ),
  "a 43rd option comes": edit(settings(42), "added Settings.last"),
  "a 65th option comes": edit(settings(64), "added Settings.last"),
  "a result and its function gain a type parameter with a default": edit(
    `export interface Queue<T⟨¦, Meta = unknown⟩> { take(): T; ⟨¦readonly meta?: Meta⟩ }
    export function queue<T⟨¦, Meta = unknown⟩>(first: T): Queue<T⟨¦, Meta⟩>;`,
    ["added Queue", "added Queue.meta", "overload-added queue"],
  ),
  "a type with defaults gains another": edit(
    `export interface Reply<T = any, D = any⟨¦, H = {}⟩> { data: T; sent: D; ⟨¦headers?: H⟩ }
    export function get<T>(url: string): Promise<Reply<T>>;`,
    ["added Reply", "added Reply.headers"],
  ),
  "a parameter of a ranked overload is renamed": edit(
    `export interface Options { a?: string }
    export function f<K, V>(⟨schema¦type⟩: K, value: V, options?: Options): [K, V];
    export function f<V>(value: V, options?: Options): V[];`,
    "parameter-renamed f",
  ),
  "a computed type that nothing mentions gains a member": edit(
    `export class Pen<T> { tip: T; draw(): T; ⟨¦erase(): T⟩ } export type PenApi<T> = Omit<Pen<T>, "tip">;`,
    ["added Pen.erase", "type-function-changed PenApi.erase"],
  ),
  "a computed type that a function takes gains a member": edit(
    `export class Pen<T> { tip: T; draw(): T; ⟨¦erase(): T⟩ } export type PenApi<T> = Omit<Pen<T>, "tip">;
    export function use(api: PenApi<string>): void;`,
    ["added Pen.erase", "required-field PenApi.erase"],
  ),
  "a computed type that nothing mentions goes": edit(
    `export class Pen<T> { tip: T; draw(): T } ⟨export type PenApi<T> = Omit<Pen<T>, "tip">;¦⟩`,
    "removed PenApi",
  ),
  "an enum gains a second name for a number": edit(
    "export enum Level { Low = 1, High = 2⟨¦, Top = 2⟩ }",
    "added Level",
  ),
  "a generated name follows its type": edit(
    `export interface Key { x?: string; y?: string; z?: string }
    export function sign(key: Pick<Key, "x"⟨¦ | "y"⟩>): void;`,
    ["name-kept PickKeyX", "added PickKeyXOrY", "same-meaning sign"],
  ),
  "a field with a generated type moves to a base": edit(
    `⟨¦export interface Base { priority?: "low" | "high" }⟩
    export interface Options ⟨¦extends Base⟩ { a?: string; ⟨priority?: "low" | "high"¦⟩ } ${run}`,
    ["name-kept Options.priority", "added Base", "added Base.priority", "extended Options"],
  ),
  "a generated name changes in a major": edit(
    `export interface Key { x?: string; y?: string; z?: string }
    export function sign(key: Pick<Key, "x"⟨¦ | "y"⟩>): void; ⟨export const gone: string;¦⟩`,
    ["removed gone", "renamed PickKeyX", "added PickKeyXOrY.y"],
  ),

  "a method that can be overridden gains a parameter": edit(
    "export class Pen { draw(text: string⟨¦, width?: number⟩): string } export class Brush extends Pen {}",
    "extended Pen.draw",
    { implementations: ["Brush", "Pen"] },
  ),
  "a class gains a method": edit(
    "export class Pen { draw(text: string): string; ⟨¦erase(): void⟩ }",
    "added Pen.erase",
    { implementations: [] },
  ),
  "an interface gains an optional member": edit(
    "export interface Options { a?: string; ⟨¦b?: number⟩ } export interface More extends Options { c?: string }",
    "added Options.b",
    { implementations: ["More", "Options"] },
  ),
  "an interface that only an object expression can build gains a member": edit(
    "export interface Store { get<T>(key: string, fallback: T): T; ⟨¦clear(): void⟩ } export function use(store: Store): void;",
    "required-field Store.clear",
    { implementations: ["Store"] },
  ),

  "a class narrows a property of another binding's": inheriting(
    "export class Button extends Widget { ⟨¦readonly label: string⟩ }",
    "retyped Button.label",
  ),
  "a class adds an overload that another binding's lambda also fits": inheriting(
    "export class Button extends Widget { ⟨¦watch(listener: (size: number) => void): void; watch(listener: (name: string) => void): void;⟩ }",
    "ambiguous-call Button.watch",
  ),
  "a class leaves a member to another binding's": inheriting(
    "export class Button extends Widget { ⟨readonly id: string¦⟩ }",
    "absorbed Button.id",
  ),
  "a class takes a subtype of another binding's base": inheriting(
    "export class Button extends ⟨Widget¦Control⟩ {}",
    "extended Button",
  ),
  "a class takes the base of another binding's base": inheriting(
    "export class Button extends ⟨Control¦Widget⟩ {}",
    "base-removed Button",
  ),
  "a parameter takes the base of another binding's class": inheriting(
    "export function show(part: ⟨Control¦Widget⟩): void;",
    "extended show",
  ),

  "the module moves": edit(
    "export function f(): void;",
    ["import-changed f", "import-changed Module"],
    {
      specifier: "pkg/lib",
    },
  ),
  "an enum's value changes": edit(
    "export enum Level { Low = 1, High = ⟨2¦5⟩ }",
    "call-changed Level",
  ),
  "a literal changes its spelling": edit(
    `export type Mode = "⟨read-only¦readOnly⟩" | "write";`,
    "call-changed Mode",
  ),

  "an export comes": edit(
    "export function a(): void; ⟨¦export class B { x: number; go(): void }⟩",
    "added B",
  ),
  "an optional field comes first": edit(
    `export interface Options { ⟨¦first?: number;⟩ a?: string; b?: boolean } ${run}`,
    "added Options.first",
  ),
  "an overload comes": edit(
    "export function f(x: string): void; ⟨¦export function f(x: boolean): void;⟩",
    "overload-added f",
  ),
  "a parameter widens to a union": edit(
    "export function f(x: string⟨¦ | number⟩): void;",
    "overload-added f",
  ),
  "an optional parameter comes": edit(
    "export function f(a: string⟨¦, b?: number⟩): void;",
    "extended f",
  ),
  "a parameter becomes optional": edit(
    "export function f(a: string, b⟨¦?⟩: boolean): void;",
    "extended f",
  ),
  "a parameter loses its type": edit(
    "export function f(a: ⟨string¦any⟩): void;",
    "extended f regression",
  ),
  "a parameter takes the base": edit(
    "export class A { a: number } export class B extends A { b: number } export function f(x: ⟨B¦A⟩): void;",
    "extended f",
  ),
  "a property becomes writable": edit(
    "export class Box { ⟨readonly ¦⟩size: number }",
    "extended Box.size",
  ),
  "a type is renamed and keeps its old name": edit(
    "export class ⟨Box¦Crate⟩ { size: number } ⟨¦export type Box = Crate;⟩ export function open(box: ⟨Box¦Crate⟩): void;",
    ["added Crate", "import-changed Box", "same-meaning open"],
  ),
  "a member moves to the base": edit(
    "export class A { ⟨¦go(): void⟩ } export class B extends A { ⟨go(): void¦⟩ }",
    ["absorbed B.go", "added A.go"],
  ),

  "an export is deprecated": edit(
    "⟨¦/** @deprecated Use g. */⟩ export function f(): void;",
    "deprecated f",
  ),
  "a new export is excluded": edit(
    "export function a(): void; ⟨¦export function b(): void;⟩",
    "not-bound b",
    { overrides: { exclude: ["b"] } },
  ),
  "a type parameter is renamed": edit(
    "export interface Box<⟨T¦Item⟩> { readonly value: ⟨T¦Item⟩ }",
    ["same-meaning Box", "same-meaning Box.value"],
  ),
  "a type is spelled by its alias": edit(
    "export type Id = string; export function f(id: ⟨string¦Id⟩): void;",
    "same-meaning f",
  ),
  "a string is refined": edit("export function f(): ⟨string¦`id-${string}`⟩;", "same-meaning f"),
  "a constant gains a literal type": edit(
    'export type Nil = string; export const nil: ⟨Nil¦"0"⟩;',
    "same-meaning nil",
  ),
  "a type goes, and the value of its name stays": edit(
    "⟨export type NIL = string;¦⟩ export const NIL: string;",
    "removed type NIL",
  ),
  "a comment changes": edit("/** ⟨Runs.¦Runs once.⟩ */ export function f(): void;", "reworded f"),
  "a comment is wrapped again": edit("/** Runs⟨ ¦\n * ⟩once. */ export function f(): void;", []),
};

rulePairs["an exclusion is lifted"] = {
  ...rulePairs["an export is excluded"],
  finds: ["bound b improvement"],
  isReversed: true,
};

export const bindDependency = (options = {}) => bind(typingsOf({ dep }), options);

/** The old binding and the new one. */
export function bindPair({ old, new: next, overrides, specifier, isReversed, dep }, options = {}) {
  const { links = [] } = options;
  const linked = {
    ...options,
    links: dep ? [...links, bindDependency({ links }).linkTable] : links,
  };
  const typings = (pkg, entry) => typingsOf({ pkg, ...(dep && { dep }) }, entry);
  const bindings = [
    bind(typings(old), linked),
    bind(typings(next, specifier && { specifier }), { ...linked, overrides }),
  ];
  return isReversed ? bindings.reverse() : bindings;
}
