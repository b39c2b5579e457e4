export const load = (path) => path;
export const exists = Boolean;
export class Port {
  on(event, run) {
    run(event.length);
    return this;
  }
  watch(name, run) {
    return run(name === "open" ? { at: 1 } : name);
  }
}
export const seek = (file, offset) => offset ?? file;
export const size = (text) => text.length;
export class Codec {
  constructor(given) {
    this.given = given;
  }
  read(what) {
    return what === "raw" ? what : what.length;
  }
  find(query) {
    return query;
  }
}

export const table = (...args) => args;
