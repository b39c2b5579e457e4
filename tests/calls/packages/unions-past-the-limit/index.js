const show = (args) =>
  JSON.stringify(args.map((each) => (typeof each === "function" ? each() : each)));
export class Sheet {
  name = "sheet";
}
export const fill = (...args) => show(args);
export const pick = (value, ...args) => [value, show(args)];
export class Book {
  constructor(...args) {
    this.given = show(args);
  }
  keep(unit, time, done = console.log) {
    done(show([unit, time]));
  }
}
