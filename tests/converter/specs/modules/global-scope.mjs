globalThis.buildInfo = { stamp: () => "now" };
globalThis.trace = (text) => `[${text}]`;
globalThis.sampleWindow = { buildName: "nightly" };
String.prototype.shout = function (times = 1) {
  return this + "!".repeat(times);
};
Object.defineProperty(Array.prototype, "final", {
  get() {
    return this.at(-1);
  },
});
export class Tracer {
  on = true;
}
