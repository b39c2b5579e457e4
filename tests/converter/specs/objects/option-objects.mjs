export const send = (_url, options) => String(JSON.stringify(options));
export const install = (plugin) => plugin.rewrite("code", plugin.name);
export class Timer {
  constructor(options) {
    this.given = JSON.stringify(options);
  }
}
