export {};
declare global {
  var buildInfo: { stamp(): string };
  function trace(text: string): string;
  interface Window { buildName: string }
}
