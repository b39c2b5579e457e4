exports.__esModule = true;
exports.default = class {
  constructor(name) {
    this.name = name;
  }
  walk() {
    return `${this.name} ${this.step()}`;
  }
  step() {
    return "walks";
  }
};
