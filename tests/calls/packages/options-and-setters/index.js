export const chart = (name, options) => ({ made: JSON.stringify(options ?? {}) });
export const gauge = chart;
export const dial = chart;
export class Sheet {
  apply(options) {
    this.made = JSON.stringify(options);
    return this;
  }
}
export class Page extends Sheet {}
export const read = (options) => (options?.raw ? new Uint8Array(1) : "text");
export class Panel {
  look(options) {
    return options ? JSON.stringify(options) : { zoom: 1 };
  }
}
