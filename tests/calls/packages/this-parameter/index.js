export class List {
  marks = "";
  length = 1;
  constructor(item) {
    this[0] = item;
  }
  mark(name) {
    this.marks += name;
    return this;
  }
  first() {
    return this[0];
  }
  each(visit) {
    visit(this[0]);
    return this;
  }
}
