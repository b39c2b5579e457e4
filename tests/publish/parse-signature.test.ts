import { describe, expect, test } from "vitest";
import { comparable } from "../../publish/api/listing.js";
import {
  parseAttributes,
  parseMemberSignature,
  parseTypeSignature,
} from "../../publish/api/parse-signature.js";
import { named } from "../../publish/api/type.js";

const [string, float, unit, T] = ["string", "float", "unit", "'T"].map((name) => named(name));
const parameter = (name, type, more = {}) => ({
  name,
  type,
  optional: false,
  rest: false,
  ...more,
});

describe("a type's signature", () => {
  test.each([
    ["interface A.Box", { kind: "interface", self: named("A.Box"), bases: [] }],
    ["union Mode", { kind: "union", self: named("Mode"), bases: [] }],
    [
      "class Box<'T> inherit Es.Shape, seq<'T>",
      { kind: "class", self: named("Box", T), bases: [named("Es.Shape"), named("seq", T)] },
    ],
    [
      "type Id = string option[]",
      {
        kind: "abbreviation",
        self: named("Id"),
        bases: [],
        target: named("[]", named("option", string)),
      },
    ],
    [
      "type Visit = delegate of key: string * value: float -> unit",
      {
        kind: "delegate",
        self: named("Visit"),
        bases: [],
        target: named("->", string, float, unit),
      },
    ],
  ])("%s", (text, expected) => {
    expect(parseTypeSignature(text)).toEqual(expected);
  });

  test.each(["", "record Box", "class Box<'T", "type Id =", "class Box Shape"])(
    "%j is malformed",
    (text) => expect(parseTypeSignature(text)).toBeUndefined(),
  );
});

describe("a member's signature", () => {
  test("a method has required, optional and rest parameters", () => {
    const typeText = "a: string * ?b: float * [<System.ParamArray>] c: string[] -> unit";
    expect(parseMemberSignature(`Deep.Exports.f: ${typeText}`)).toEqual({
      kind: "method",
      owner: named("Deep.Exports"),
      name: "f",
      typeParameters: [],
      parameters: [
        parameter("a", string),
        parameter("b", float, { optional: true }),
        parameter("c", string, { rest: true }),
      ],
      result: unit,
      settable: false,
      typeText,
    });
  });

  test.each([
    ["Box.size: unit -> float", { kind: "method", parameters: [], result: float }],
    ["Box.size: float with get, set", { kind: "property", result: float, settable: true }],
    ["Box.on: (string -> unit)", { kind: "property", result: named("->", string, unit) }],
    [
      "Box.at: p: (float * float) -> unit",
      { parameters: [parameter("p", named("*", float, float))] },
    ],
    ["Box.``a: b -> c``: string", { kind: "property", name: "``a: b -> c``", typeText: "string" }],
    ["Level.Low = -1", { kind: "case", name: "Low", value: "-1" }],
    ["Shape.Line of float * float", { kind: "case", result: named("*", float, float) }],
    [
      "Box<'T>.map<'U, 'V when 'U :> seq<'T>> : x: 'U -> 'V",
      {
        owner: named("Box", T),
        typeParameters: [
          { variable: named("'U"), constraint: named("seq", T) },
          { variable: named("'V"), constraint: undefined },
        ],
        typeText: "x: 'U -> 'V",
      },
    ],
  ])("%s", (text, expected) => {
    expect(parseMemberSignature(text)).toMatchObject(expected);
  });

  test.each(["", "Box.f:", "Box.f: a: string ->", "Box.f: (string", "Box.f: string string"])(
    "%j is malformed",
    (text) => expect(parseMemberSignature(text)).toBeUndefined(),
  );
});

test.each([
  [undefined, []],
  ["Fable.Core.JSX.Component; ParamObject(1)", [["JSX.Component"], ["ParamObject", "1"]]],
  ['Import("a", "b")', [["Import", '"a"', '"b"']]],
  ['Emit("f(\\"a\\", $0); ParamObject")', [["Emit", '"f(\\"a\\", $0); ParamObject"']]],
  ["StringEnum(CaseRules.None)", [["StringEnum", "CaseRules.None"]]],
  ["CompiledValue(-1.5e+21)", [["CompiledValue", "-1.5e+21"]]],
  ['Import("a"', [['Import("a"']]],
])("the attributes %s", (text, expected) => {
  expect(parseAttributes(text).map(({ name, args }) => [name, ...args])).toEqual(expected);
});

test.each([
  ["type", "class Box<'T> inherit seq<'T>", "class Box<'T>"],
  [
    "type",
    "class Box inherit Pair<int, seq<int>>, seq<int>",
    "class Box inherit Pair<int, seq<int>>",
  ],
  ["type", "interface Box inherit seq<int>", "interface Box inherit seq<int>"],
  ["member", "A.Box<'K, 'V>.map<'U> : x: 'U -> 'V", "A.Box.map<'U> : x: 'U -> 'V"],
  ["value", "Exports.map<'U> : x: 'U -> 'U", "Exports.map<'U> : x: 'U -> 'U"],
])("beside a listing of format 1, the %s %s is compared as %s", (kind, fsharp, expected) => {
  const mappings = [{ path: "Box", kind, typescript: "", fsharp, losses: [] }];
  const [, newer] = comparable(
    { format: 1, id: "A", mappings: [] },
    { format: 2, id: "A", mappings },
  );
  expect(newer.mappings[0].fsharp).toBe(expected);
});
