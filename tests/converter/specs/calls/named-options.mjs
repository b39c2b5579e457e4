export class Part {}
export class Panel extends Part {}
export class Dialog extends Panel {}

export class View {
  constructor(options) {
    this.zoom = (options?.zoom ?? 1) * 10;
  }
}

const show = (...args) => JSON.stringify(args);
export const mount = show;
export const move = show;
export const sized = show;
export const stamp = show;
export const open = (host, options) => new View(options);
export const find = show;
export const log = show;
