import { bind, typingsOf } from "../converter/typings.js";
import { candidate } from "../publish/fixtures.js";

const shapes = `/** A round shape. */
export interface Circle { radius: number }
export declare function circle(radius: number): Circle;`;
const painter = `import { Circle } from "shapes";
export declare function paint(shape: Circle): string;`;

export const javascript = {
  "node_modules/shapes/package.json": '{ "type": "module", "main": "index.js" }',
  "node_modules/shapes/index.js": "export const circle = (radius) => ({ radius });",
  "node_modules/painter/package.json": '{ "type": "module", "main": "index.js" }',
  "node_modules/painter/index.js": "export const paint = ({ radius }) => `painted ${radius}`;",
};

/** Two real bindings, of which Painter references Shapes. */
export function shapesAndPainter(options = {}) {
  const first = bind(typingsOf({ shapes }), options);
  const second = bind(typingsOf({ painter, shapes }), { links: [first.linkTable] });
  return [candidate("Shapes", { binding: first }), candidate("Painter", { binding: second })];
}
