/** A program as a file of a project. It gets a `module` line if it has none. */
export function asModule(name: string, source: string, index: number) {
  const text = /^module [\w.]+\s*$/m.test(source) ? source : `module Program${index}\n${source}`;
  return { name: `${name}.fs`, text, spans: [] };
}
