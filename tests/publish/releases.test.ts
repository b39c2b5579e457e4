import { expect, test } from "vitest";
import { bind, typingsOf } from "../converter/typings.js";
import { candidate, statuses, workspace } from "./fixtures.js";

const versions = ({ packages }) => packages.map(({ bindingVersion }) => bindingVersion);
const shapes = (api = { circle: "unit -> int" } as Record<string, string>) =>
  candidate("Shapes", { api });
const painter = candidate("Painter", { uses: ["Es", "Shapes"] });
const broken = shapes({ square: "unit -> int" });

test("each edit to Extensions.fs is released as a patch, and line endings are not", async () => {
  const repo = await workspace();
  const write = (text) => repo.commit({ "bindings/Bindery.Shapes/Extensions.fs": text });
  await repo.publish([shapes()]);
  await write("module Extra\n");
  await repo.publish([shapes()]);
  await write("module Extra\nlet one = 1\n");
  const edited = await repo.run([shapes()]);
  expect([statuses(edited), versions(edited)]).toEqual([{ shapes: "updated" }, ["1.0.2"]]);
  await repo.merge("bindery/Bindery.Shapes");
  await write("module Extra\r\nlet one = 1\r\n");
  expect(statuses(await repo.run([shapes()]))).toEqual({ shapes: "unchanged" });
});

test("a reference's new major gives its dependents a patch, and a minor does not", async () => {
  const repo = await workspace();
  await repo.publish([painter, shapes()]);
  const more = shapes({ circle: "unit -> int", square: "unit -> int" });
  expect(versions(await repo.plan([painter, more]))).toEqual(["1.0.0", "1.1.0"]);
  const major = await repo.plan([painter, broken]);
  expect(versions(major)).toEqual(["1.0.1", "2.0.0"]);
  expect(major.proposals.map(({ bindings }) => bindings)).toEqual([
    ["Bindery.Shapes", "Bindery.Painter"],
  ]);

  // A dependent that missed that night catches up.
  await repo.publish([broken]);
  await repo.publish([painter, broken]);
  const after = await repo.plan([painter, broken]);
  expect([versions(after), after.proposals]).toEqual([["1.0.1", "2.0.0"], []]);
});

/** Painter, which may import any type of Shapes, and Shapes. */
function linked(shapes: string, text: string) {
  const painter = `import * as shapes from "shapes"; ${text}`;
  const first = bind(typingsOf({ shapes }));
  const second = bind(typingsOf({ painter, shapes }), { links: [first.linkTable] });
  return [candidate("Painter", { binding: second }), candidate("Shapes", { binding: first })];
}

test("a dependent gets a major if it names a type that breaks, or that may have", async () => {
  const release = (circle, square) =>
    linked(
      `export interface Circle { ${circle} }\nexport interface Square { ${square} }`,
      "export declare function last(): shapes.Circle;",
    );
  const repo = await workspace();
  await repo.publish(release("radius: number", "side: number"));
  const otherType = release("radius: number", "width: number");
  expect(versions(await repo.plan(otherType))).toEqual(["1.0.1", "2.0.0"]);
  expect(versions(await repo.plan(release("size: number", "side: number")))).toEqual([
    "2.0.0",
    "2.0.0",
  ]);
  await repo.publish(otherType.slice(1));
  expect(versions(await repo.plan(otherType))).toEqual(["2.0.0", "2.0.0"]);
});

test.each([
  ["a base", "export class Circle extends Shape {}"],
  ["a member", "export class Circle { parts(): Part[] } export class Part { shape: Shape }"],
  ["an abbreviation", "export type Circle = Shape[];"],
])("a dependent gets a major if a type leads to a broken one through %s", async (_, circle) => {
  const release = (area: string) =>
    linked(
      `export class Shape { id: string; ${area} } ${circle}`,
      "export declare function last(): shapes.Circle;",
    );
  const repo = await workspace();
  await repo.publish(release("area(): number"));
  expect(versions(await repo.plan(release("")))).toEqual(["2.0.0", "2.0.0"]);
});

test("a major that a reference causes keeps no former names", async () => {
  const release = (field: string, keys: string) =>
    linked(
      `export interface Circle { ${field}: number }`,
      `export interface Key { x?: string; y?: string; z?: string }
      export declare function sign(key: Pick<Key, ${keys}>): shapes.Circle;`,
    );
  const repo = await workspace();
  await repo.publish(release("radius", '"x"'));
  const files = () => repo.git("ls-tree", "--name-only", "HEAD:bindings/Bindery.Painter");
  await repo.publish(release("radius", '"x" | "y"'));
  expect(await files()).toContain("FormerNames.fs");
  await repo.publish(release("size", '"x" | "y"'));
  expect(await files()).not.toContain("FormerNames.fs");
});

test("a new field is breaking if a published dependent takes the type", async () => {
  const release = (field: string) =>
    linked(
      `export interface Circle { radius: number; ${field} } export function circle(): Circle;`,
      "export declare function paint(shape: shapes.Circle): void;",
    );
  const repo = await workspace();
  await repo.publish(release(""));
  expect(versions(await repo.plan(release("label: string")))).toEqual(["2.0.0", "2.0.0"]);
});

test("a record with only the first format's keys opens, and needs no release", async () => {
  const repo = await workspace();
  await repo.publish([painter, shapes()]);
  const path = "bindings/Bindery.Painter/binding.json";
  const record = JSON.parse(await repo.git("show", `HEAD:${path}`));
  for (const key of ["compiler", "shipsWith", "checksum"]) delete record[key];
  await repo.commit({ [path]: JSON.stringify(record) });
  expect((await repo.plan([painter, shapes()])).proposals).toEqual([]);
  expect(versions(await repo.plan([painter, broken]))).toEqual(["1.0.1", "2.0.0"]);
});
