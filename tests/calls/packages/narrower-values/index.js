export class Paint {
  name = "paint";
}
export class Gloss extends Paint {
  name = "gloss";
}
export class Mesh {
  constructor(size, paint) {
    this.label = `${size} ${paint.name}`;
  }
}
export class Spot {
  constructor(x, y) {
    Object.assign(this, { x, y });
  }
  add({ x, y }) {
    return this.x + this.y + x + y;
  }
}
export class Strip {
  constructor(values) {
    this.kind = values.constructor.name;
  }
}
export const show = (settings) => JSON.stringify(settings);
export const latest = (days) => new Date(Math.max(...days)).getFullYear();
export const total = (values) => (Array.isArray(values) ? values.reduce((a, b) => a + b) : NaN);
export const draw = () => 7;
export const cancel = (ticket) => `cancelled ${ticket}`;
export const pick = () => ({ at: 1 });
export const keys = (shape) => Object.keys(shape).join();
export const route = (path, handler) => handler({ path });
export const run = (parts, ...values) => JSON.stringify([parts, values]);
