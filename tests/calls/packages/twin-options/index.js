export class Walker {
  constructor(options = {}) {
    this.options = options;
  }
  walk(name) {
    const { enter, leave } = this.options;
    return [enter, leave].map((each) => (typeof each === "function" ? each(name) : each)).join();
  }
}
export const visit = (limit, name, { leave }) => `${limit}${leave?.(name) ?? ""}`;
export const pick = (name, first, { leave }) => leave(first(name));
export const count = (...given) => given.length;
