export const codec = () => ({ echo: (value) => value });
export class Command {
  constructor(input) {
    this.resolve = () => input.length;
  }
}
export class Count extends Command {}
export const send = (command) => command.resolve();
export const chains = { request: { use: (step) => step({ url: "/a" }).url.length } };
export const total = (rows) => (Array.isArray(rows) ? rows.length : -1);
