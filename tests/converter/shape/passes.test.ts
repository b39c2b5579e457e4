import { describe, expect, test } from "vitest";
import { addMemberTraits } from "../../../converter/shape/add-member-traits.js";
import { dropCopiedKeys } from "../../../converter/shape/drop-copied-keys.js";
import { dropRejected } from "../../../converter/shape/drop-rejected.js";
import { dropStaticsSynonyms } from "../../../converter/shape/drop-statics-synonyms.js";
import { joinStatics } from "../../../converter/shape/join-statics.js";
import { declarationAt, declarationsAt, memberAt, memberNames, treeOf } from "./trees.js";

function run(pass, source, isLinked = () => false) {
  const notes = [];
  return { tree: pass(source, { isLinked, notes }), notes };
}

describe("addMemberTraits", () => {
  test("a type's traits are its members, with the value of a literal", () => {
    const tree = addMemberTraits(treeOf('export interface Dot { kind: "circle"; radius: number }'));
    expect(declarationAt(tree, "Dot").name.traits).toEqual(["KindCircle", "Radius"]);
  });

  test("the container of a module's values gets none", () => {
    const tree = addMemberTraits(treeOf("export const size: number;"));
    expect(tree.declarations.map(({ name }) => name.traits)).toEqual([[]]);
  });
});

describe("dropCopiedKeys", () => {
  const source = treeOf(`
    interface Events { open: string; close: number }
    export interface Emitter {
      on<K extends keyof Events>(name: K, listener: (event: Events[K]) => void): this;
    }
    export class Socket {}
    export interface Socket extends Emitter {}`);
  const variants = (tree, path) => memberAt(tree, path).signatures.map(({ variant }) => variant);

  test("a copied method loses its overloads for single keys, and the original keeps them", () => {
    const { tree, notes } = run(dropCopiedKeys, source);
    expect(variants(source, "Socket.on")).toEqual([undefined, "keyed", "keyed"]);
    expect(variants(tree, "Socket.on")).toEqual([undefined]);
    expect(variants(tree, "Emitter.on")).toEqual([undefined, "keyed", "keyed"]);
    expect(notes).toEqual([{ path: "Socket.on", rule: "keys-not-copied" }]);
  });
});

describe("joinStatics", () => {
  test("static members move to their class", () => {
    const source = treeOf("export class Timer { stop(): void; static start(): Timer }");
    const { tree, notes } = run(joinStatics, source);
    expect(tree.declarations.map(memberNames)).toEqual([["stop", "start"]]);
    expect(notes).toEqual([]);
  });

  test("a value of a merged namespace is then bound by the class", () => {
    const source = treeOf("export class Timer {} export namespace Timer { const limit: number }");
    const { tree } = run(joinStatics, source);
    const { id } = declarationAt(tree, "Timer");
    expect(tree.values.map(({ boundBy }) => boundBy)).toEqual([id, id]);
  });

  test("those of a generic class stay in a plain type of the same name", () => {
    const source = treeOf("export class Box<T> { item: T; static empty(): Box<never> }");
    const { tree, notes } = run(joinStatics, source);
    const [generic, plain] = declarationsAt(tree, "Box");
    expect([generic, plain].map(memberNames)).toEqual([["item"], ["empty"]]);
    expect(plain.name.sameAs).toBe(generic.id);
    expect(notes).toEqual([{ path: "Box.empty", rule: "generic-statics" }]);
  });

  test("they do move if its type parameters have defaults", () => {
    const source = treeOf("export class Box<T = string> { item: T; static empty(): Box }");
    const objects = run(joinStatics, source).tree.declarations.filter(({ members }) => members);
    expect(objects.map(memberNames)).toEqual([["item", "empty"]]);
  });
});

describe("dropStaticsSynonyms", () => {
  const source = treeOf("export class Timer { static start(): void } export { Timer as Clock };");
  const joined = run(joinStatics, source).tree;
  const targets = ({ tree }) =>
    declarationsAt(tree, "Clock").map(({ type }) => type.id.replace(/^.*?#/, ""));

  test("the synonym of static members goes once they have joined their class", () => {
    expect(targets(run(dropStaticsSynonyms, joined))).toEqual(["Timer"]);
  });

  test("it stays while this binding or another declares them", () => {
    expect(targets(run(dropStaticsSynonyms, source))).toEqual(["Timer", "Timer#statics"]);
    expect(targets(run(dropStaticsSynonyms, joined, () => true))).toEqual([
      "Timer",
      "Timer#statics",
    ]);
  });
});

describe("dropRejected", () => {
  const source = treeOf(`
    export interface Task { id: string }
    export interface Job extends Task { name: string; run(mode: string): void }
    export type Id = string | number;`);
  const without = (path) => dropRejected(source, [{ path, file: "", line: 0 }]);

  test("an error inside a member costs only that member", () => {
    const job = declarationAt(without("Job.run.mode"), "Job");
    expect(memberNames(job)).toEqual(["name"]);
    expect(job).toMatchObject({ losses: ["rejected"], bases: [{ kind: "reference" }] });
  });

  test("a rejected object type loses its bases and its factory", () => {
    const job = declarationAt(without("Job"), "Job");
    expect(memberNames(job)).toEqual(["name", "run"]);
    expect(job).toMatchObject({ losses: ["rejected"], bases: [], fields: undefined });
  });

  test("a rejected alias becomes any", () => {
    expect(declarationAt(without("Id"), "Id").type).toMatchObject({
      name: "any",
      loss: "rejected",
    });
  });
});
