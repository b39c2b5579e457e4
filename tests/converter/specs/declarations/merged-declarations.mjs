export class Crate {
  label = "new";
  static empty = () => new Crate();
}
export const Side = { flip: (side) => 1 - side };
export class Shelf {
  static largest = 9;
  constructor(size) {
    this.size = size;
  }
}
export const Mode = { On: "on" };
