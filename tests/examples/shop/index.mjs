const sorted = (_, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
export const show = (...values) => JSON.stringify(values, sorted);

export const Level = { Low: 1, High: 2 };
export class SoldOut extends Error {}

export class Cart {
  items = [];
  listeners = [];
  constructor(owner, options) {
    Object.assign(this, { owner, options });
  }
  static of(...names) {
    return names.reduce((cart, name) => cart.add({ name }), new Cart("nobody"));
  }
  add(item) {
    this.items.push(item);
    for (const [event, listener] of this.listeners) if (event === "add") listener(item);
    return this;
  }
  find(name) {
    return this.items.find((item) => item.name === name);
  }
  each(visit) {
    this.items.forEach((item, index) => visit(item, index, this));
  }
  on(event, listener) {
    this.listeners.push([event, listener]);
  }
  async pay(payment) {
    return { total: this.items.length, lines: [show(payment), show(this.options)] };
  }
}

export function order(name) {
  if (name === "tea") return { name };
  throw Object.assign(new SoldOut("None left."), { item: name });
}
export const label = show;
export const sum = show;
export const join = show;
export const prices = show;
export const range = () => [1, 9];
export const dayOf = (date) => date.toDateString();
export const matches = (pattern, text) => pattern.test(text);
export const retry = (task) => task();
export const paint = Object.assign((text) => `<${text}>`, { bold: (text) => `*${text}*` });
export const units = { grams: (kilos) => 1000 * kilos };

export const Badge = () => null;
export const createElement = (tag, props, ...children) => ({
  tag: tag.name ?? tag,
  props: props ?? {},
  children,
});
export const render = show;
