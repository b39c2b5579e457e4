import { describe, expect, test } from "vitest";
import { externalId } from "../../../converter/model/names/external-id.js";
import { changeMembers } from "../../../converter/shape/overrides/change-members.js";
import { dropLostTags } from "../../../converter/shape/overrides/drop-lost-tags.js";
import { emptyTypes } from "../../../converter/shape/overrides/empty-types.js";
import { mapPositions } from "../../../converter/shape/overrides/map-positions.js";
import { mapTypes } from "../../../converter/shape/overrides/map-types.js";
import { overrideImports } from "../../../converter/shape/overrides/override-imports.js";
import { planOverrides } from "../../../converter/shape/overrides/plan-overrides.js";
import { renameTypes } from "../../../converter/shape/overrides/rename-types.js";
import { typingsOf } from "../typings.js";
import { declarationAt, declarationsAt, memberAt, memberNames, treeOf } from "./trees.js";

/** Runs only the given passes. Each note is written as `rule path`. */
function run(passes, text, overrides) {
  const source = treeOf(text);
  const state = {
    linked: new Map(),
    forDependents: { members: [], emptied: [], map: [] },
    omissions: [],
    unmatched: [],
    problems: [],
    notes: [],
  };
  const plan = planOverrides(source, typingsOf({ sample: text }), overrides, [], state);
  const tree = passes.reduce((each, pass) => pass(each, plan, state), source);
  const notes = state.notes.map(({ rule, path }) => `${rule} ${path}`).sort();
  return { tree, notes, problems: state.problems };
}

const target = { name: "Acme.Config", arity: 0 };
const mapped = { kind: "reference", id: externalId(target), args: [] };

describe("changeMembers", () => {
  const text = `
    export interface Options { level: number; debug: boolean }
    export type Draft = Partial<Options>;
    export enum Gear { Low, High }`;

  test("a member is renamed in its copies too, and keeps its JavaScript name", () => {
    const { tree, notes } = run([changeMembers], text, { rename: { "Options.level": "depth" } });
    expect(memberAt(tree, "Options.level").key).toEqual({ name: "level", renamed: "depth" });
    expect(memberAt(tree, "Draft.level").key).toEqual({ name: "level", renamed: "depth" });
    expect(notes).toEqual(["renamed Draft.level", "renamed Options.level"]);
  });

  test("an excluded member also leaves the factory", () => {
    const { tree, notes } = run([changeMembers], text, { exclude: ["Options.debug"] });
    const options = declarationAt(tree, "Options");
    expect(memberNames(options)).toEqual(["level"]);
    expect(options.fields.map(({ name }) => name)).toEqual(["level"]);
    expect(notes).toEqual(["excluded Draft.debug", "excluded Options.debug"]);
  });

  test("the cases of an enum are renamed and excluded", () => {
    const overrides = { rename: { "Gear.Low": "First" }, exclude: ["Gear.High"] };
    const { tree, notes } = run([changeMembers], text, overrides);
    expect(declarationAt(tree, "Gear").cases).toMatchObject([{ name: "Low", renamed: "First" }]);
    expect(notes).toEqual(["excluded Gear.High", "renamed Gear.Low"]);
  });
});

describe("renameTypes", () => {
  const text = 'export interface Chart { mode: "bar" | "line" } export interface Axis {}';

  test("a type has only its new name", () => {
    const { tree, notes } = run([renameTypes], text, { rename: { Chart: "Plot" } });
    expect(declarationAt(tree, "Chart").name.candidates).toEqual(["Plot"]);
    expect(notes).toEqual(["renamed Chart"]);
  });

  test("an anonymous union is renamed by its position", () => {
    const { tree } = run([renameTypes], text, { rename: { "type Chart.mode": "Mode" } });
    expect(memberAt(tree, "Chart.mode").type.position.renamed).toBe("Mode");
  });

  test("a name that is taken is reported and not given", () => {
    const { tree, notes, problems } = run([renameTypes], text, { rename: { Chart: "Axis" } });
    expect(declarationAt(tree, "Chart").name.candidates).toEqual(["Chart"]);
    expect(problems).toEqual([expect.stringContaining("Axis has the name Axis")]);
    expect(notes).toEqual([]);
  });
});

test("overrideImports lets the narrowest override win", () => {
  const text = "export function draw(): void; export function erase(): void;";
  const imports = { draw: { name: "default.draw" }, ".": { from: "sample/esm" } };
  const { tree } = run([overrideImports], text, { imports });
  expect(memberAt(tree, "draw").access).toEqual({ from: "sample/esm", path: ["default", "draw"] });
  expect(memberAt(tree, "erase").access).toEqual({ from: "sample/esm", path: ["erase"] });
});

describe("emptyTypes", () => {
  const text = "export interface Handle { fd: number } export interface Pipe extends Handle {}";

  test("an opaque type has no members, and is still exported and inherited", () => {
    const { tree, notes } = run([emptyTypes], text, { opaque: ["Handle"] });
    expect(declarationAt(tree, "Handle")).toMatchObject({ members: [], exported: true });
    expect(declarationAt(tree, "Pipe").bases).toHaveLength(1);
    expect(notes).toEqual(["excluded Handle.fd"]);
  });

  test("an excluded type is neither", () => {
    const { tree, notes } = run([emptyTypes], text, { exclude: ["Handle"] });
    expect(declarationAt(tree, "Handle")).toMatchObject({ members: [], exported: false });
    expect(declarationAt(tree, "Pipe")).toMatchObject({
      bases: [],
      losses: ["inheritance-dropped"],
    });
    expect(notes).toEqual(["excluded Handle", "excluded Handle.fd"]);
  });
});

describe("mapPositions", () => {
  const text = "export function load(path: string): Promise<object>;";
  const mapAt = (path) => run([mapPositions], text, { map: [{ path, target }] });

  test("only the part with a loss is replaced", () => {
    const { tree, notes } = mapAt("load.result");
    const [{ result }] = memberAt(tree, "load").signatures;
    expect(result).toEqual({ kind: "builtin", name: "Promise", args: [mapped] });
    expect(notes).toEqual(["mapped load"]);
  });

  test("a type without a loss is replaced whole", () => {
    const [{ parameters }] = memberAt(mapAt("load.path").tree, "load").signatures;
    expect(parameters[0].type).toEqual(mapped);
  });
});

test("mapTypes replaces each mention, and a subtype keeps its base and gains a conversion", () => {
  const text = `
    export interface Config { port: number }
    export interface Local extends Config {}
    export const current: Config;`;
  const { tree, notes } = run([mapTypes], text, { map: [{ path: "Config", target }] });
  const [base, abbreviation] = declarationsAt(tree, "Config");
  expect(memberAt(tree, "current").type).toEqual(mapped);
  expect(abbreviation).toMatchObject({ kind: "alias", type: mapped });
  expect(base.name.candidates).toEqual(["ConfigBase"]);
  expect(declarationAt(tree, "Local").bases).toMatchObject([{ id: base.id }]);
  expect(declarationAt(tree, "Local").conformsTo).toContainEqual(mapped);
  expect(notes).toEqual(["mapped Config"]);
});

test.each([
  [{ opaque: ["Circle"] }, undefined],
  [{ exclude: ["Circle.kind"] }, undefined],
  [{ exclude: ["Circle.radius"] }, "kind"],
  [{ rename: { "Circle.kind": "form" } }, "kind"],
])("after %j, dropLostTags leaves the tag %s", (overrides, tag) => {
  const text = `
    export interface Circle { kind: "circle"; radius: number }
    export interface Square { kind: "square" }
    export type Shape = Circle | Square;`;
  const { tree } = run([changeMembers, emptyTypes, dropLostTags], text, overrides);
  expect(declarationAt(tree, "Shape").type.tag?.property).toBe(tag);
});
