export {};
declare global {
  var buildInfo: { stamp(): string };
  function trace(text: string): string;
  interface Window { buildName: string }
  interface String { shout(times?: number): string }
  interface Array<T> { readonly final: T }
}
