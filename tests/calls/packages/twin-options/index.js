export class Walker {
  constructor(options = {}) {
    this.options = options;
  }
  walk(name) {
    const { enter, leave } = this.options;
    return [enter, leave].map((each) => (typeof each === "function" ? each(name) : each)).join();
  }
}
