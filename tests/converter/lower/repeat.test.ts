import { expect, test } from "vitest";
import { core, mapTypes, substitute, variable } from "../../../converter/model/fs-types.js";
import { bind, typingsOf } from "../typings.js";

test("a member that is copied to another type takes its type parameters' defaults along", () => {
  const typeParameters = [{ name: "Row", settlesTo: variable("T") }];
  const member = { typeParameters, parameters: [], result: variable("Row") };
  const copy = mapTypes(member, (type) => substitute(type, ["T"], [core("string")]));
  expect(copy.typeParameters).toMatchObject([{ name: "Row", settlesTo: core("string") }]);
});

test("a Never overload does not repeat the other options", () => {
  const fields = Array.from({ length: 60 }, (_, at) => `x${at}?: string | string[];`).join(" ");
  const [file] = bind(typingsOf({ pkg: `export interface Options { ${fields} }` })).files;
  const nevers = file.text.match(/Create<'Fallback>\s*\(\s*x\d+: Never,[^=]*/g);
  expect(nevers).toHaveLength(60);
  const optional = nevers.map((signature) => signature.match(/\?\w+/g));
  expect(optional.filter((names) => names.length > 2 || names.join().includes("?x"))).toEqual([]);
});

test("all fields and parameters of one type share an input type", () => {
  const pkg = `export interface Box { width?: number | string; tags?: string | string[] }
    export interface Line { length?: string | number }
    export function place(x: number | string, y: number | string, z: number | string, w: number | string): void;`;
  const [file] = bind(typingsOf({ pkg })).files;
  expect(file.text.match(/(?<=^type )\w+Input\b/gm)).toEqual([
    "NumberOrStringInput",
    "StringArrayOrStringInput",
  ]);
});
