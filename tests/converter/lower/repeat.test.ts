import { expect, test } from "vitest";
import { core, mapTypes, substitute, variable } from "../../../converter/model/fs-types.js";
import { limits } from "../../../converter/model/limits.js";
import { bind, typingsOf } from "../typings.js";

test("a member that is copied to another type takes its type parameters' defaults along", () => {
  const typeParameters = [{ name: "Row", settlesTo: variable("T") }];
  const member = { typeParameters, parameters: [], result: variable("Row") };
  const copy = mapTypes(member, (type) => substitute(type, ["T"], [core("string")]));
  expect(copy.typeParameters).toMatchObject([{ name: "Row", settlesTo: core("string") }]);
});

test("types that inherit the same fields by the hundred share a limit of Never overloads", () => {
  const lines = (count, write) => Array.from({ length: count }, (_, at) => write(at)).join("\n");
  const neversPerType = (count) => {
    const text = `
      export interface Base { ${lines(60, (at) => `x${at}?: string | string[];`)} }
      ${lines(count, (at) => `export interface P${at} extends Base { own${at}?: boolean }`)}`;
    const [file] = bind(typingsOf({ pkg: text })).files;
    return file.text.match(/: Never\b/g).length / (count + 1);
  };
  expect(neversPerType(3)).toBe(60);
  const many = Math.ceil(limits.neverArguments / 1000);
  expect(neversPerType(many)).toSatisfy((each) => each > 10 && each < 30);
});
