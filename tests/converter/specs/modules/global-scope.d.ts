declare class Tracer { on: boolean }
export { Tracer };
declare global {
  var buildInfo: { stamp(): string };
  function trace(text: string): string;
  class Tracer { off: boolean }
  interface Window { buildName: string }
  interface String { shout(times?: number): string }
  interface Array<T> { readonly final: T }
}
