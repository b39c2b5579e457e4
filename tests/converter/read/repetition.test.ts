// Small forms of what multiplies in a very large package.
import { expect, test } from "vitest";
import { limits } from "../../../converter/model/limits.js";
import { bind, typingsOf } from "../typings.js";

const many = (length, write) => Array.from({ length }, (_, index) => write(index)).join(" ");

function convert(text) {
  const { files, measures } = bind(typingsOf({ sample: `${text} export {};` }));
  return { text: files[0].text, losses: measures.losses };
}

const model = (members) => `
  export interface Model<T> { new (): {}; make(): T; ${many(members - 1, (n) => `m${n}: string;`)} }
  declare const base: Model<User>;
  export declare class User extends base { static own(): void }`;

test("a class repeats the static members of a small value that it extends", () => {
  const { text, losses } = convert(model(limits.copiedStatics));
  expect(text).toContain("static member make() : User");
  expect(text).not.toContain("static member Class");
  expect(losses["inheritance-dropped"]).toBeUndefined();
});

test("a class and its subclass are offered as the large value that they extend", () => {
  const { text, losses } = convert(`${model(limits.copiedStatics + 1)}
    export declare class Admin extends User {}
    export declare const table: { user: typeof User };`);
  expect(text).toMatch(/Import\("User", "sample"\)>\]\s+static member Class: Model<User>/);
  expect(text).toMatch(/Import\("Admin", "sample"\)>\]\s+static member Class: Model<User>/);
  expect(text.match(/static member own/g)).toHaveLength(2);
  expect(text.match(/ m0\b/g)).toHaveLength(1);
  expect(text).toMatch(/type UserClass =\s+inherit Model<User>/);
  expect(losses["inheritance-dropped"]).toBe(2);
});

test("a value that only has `new (_: never)` stays a value", () => {
  const { text } = convert(`
    export interface Text { new (_: never): {}; check(): void }
    export declare const Text: Text;`);
  expect(text).toContain("static member Text: Text");
  expect(text).not.toContain("static member check");
});

test("a method with very many type parameters is not copied to classes and unions", () => {
  const pipe = many(17, (count) => {
    const names = Array.from({ length: count + 1 }, (_, index) => `T${index}`);
    return `pipe<${names.join()}>(${names.map((name) => `a${name}: ${name}`).join()}): T0;`;
  });
  const { text, losses } = convert(`
    export interface Pipes { ${pipe} size: number }
    declare const base: new () => Pipes;
    export declare class Left extends base { left: string }
    export declare class Right extends base { right: string }
    export interface Open extends Pipes { kind: "open" }
    export interface Shut extends Pipes { kind: "shut" }
    export type Door = Open | Shut;`);
  expect(text).toContain("abstract pipe");
  expect(text).not.toContain("member _.pipe");
  expect(text.match(/member _\.size/g)).toHaveLength(3);
  expect(text).toContain("op_Implicit(value: Left) : Pipes");
  expect(losses["inheritance-dropped"]).toBe(2);
});

test("a constraint whose cases each wait for the parameter does not use up the checker", () => {
  const { text } = convert(`
    type Exact<S, T> = S & Readonly<Record<Exclude<keyof T, keyof S>, never>>;
    interface Box<A> { item: A }
    type Boxes<O> = O extends { one: (key: infer K) => infer B } ? B
      : O extends { all: infer All } ? All[keyof All] : never;
    type Item<O> = Boxes<O> extends Box<infer A> ? A : never;
    export declare function open<
      O extends
        | Exact<{ one: (key: any) => Box<any>; size?: number }, O>
        | Exact<{ all: Record<PropertyKey, Box<any>>; size?: number }, O>,
    >(options: O): Box<Item<O>>;
    export declare function later(changes: Partial<{ size: number }>): void;`);
  expect(text).toContain("static member later(?size: float)");
});
