import { expect, test } from "vitest";
import { listingOf } from "../../publish/api/listing.js";
import { bind, typingsOf } from "../converter/typings.js";
import { compare, madeFrom } from "./compare.js";

const shapes = (isNew: boolean): string => `
  export interface Point { x: number; ${isNew ? "y: number" : ""} }
  export interface Circle { center: Point; fill(tone: Tone): void }
  export type Tone = "teal" | "rust" ${isNew ? '| "sand"' : ""};
  export type Size = number | string ${isNew ? "| boolean" : ""};
  export function circle(size: Size): Circle;`;
const [old, next] = [false, true].map((isNew) => bind(typingsOf({ shapes: shapes(isNew) })));

test.each([
  ["export function last(): Circle;", []],
  ["export interface Result { shape: Circle } export function last(): Result;", []],
  ["export function each(visit: (point: Point) => void, tone: Tone, size: Size): void;", []],
  ["export function mark(point: Point): void;", ["Point.y"]],
  ["export function paint(options: { shapes: Circle[] }): void;", ["Point.y", "Tone"]],
  ["export function each(visit: (tone: Tone) => Point): void;", ["Point.y", "Tone"]],
  ["export function size(): Size;", ["Size"]],
])("a dependent with %s makes %j breaking", (text, paths) => {
  const painter = `import { Circle, Point, Size, Tone } from "shapes"; ${text}`;
  const dependent = bind(typingsOf({ painter, shapes: shapes(false) }), { links: [old.linkTable] });
  const { findings } = compare(old, next, { ...madeFrom(), dependents: [listingOf(dependent)] });
  const breaking = findings.filter(({ effect }) => effect === "breaking");
  expect(breaking.map(({ path }) => path)).toEqual(paths);
});
