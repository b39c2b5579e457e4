export class Shape {
  name = "shape";
  describe() {
    return `area ${this.area()}`;
  }
}
export class Panel {
  static opened = 0;
  static open(id, seconds = 0) {
    this.opened += 1;
    return new this(id + seconds);
  }
  constructor(id, options) {
    this.id = options?.border ? `[${id}]` : id;
  }
  draw() {
    return this.id;
  }
  show() {
    return `<${this.draw()}>`;
  }
}
export class LimitError extends RangeError {
  left = 2;
}
export const square = () => Object.assign(new Shape(), { area: () => 4 });
export const nameOf = (value) => value.name;
export const build = (type) => new type("built");
export function consume() {
  throw new LimitError("over");
}
