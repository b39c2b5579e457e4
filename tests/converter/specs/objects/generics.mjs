export class Cell {
  static of = (value) => new Cell(value);
  constructor(value) {
    this.value = value;
  }
  map(change) {
    return new Cell(change(this.value));
  }
}
export const reseal = ({ head }) => ({ head: head.length });
export const pick = (_question, first) => first;
export const wrap = (inner) => ({ inner });
export const fetchAs = (head) => ({ head });
