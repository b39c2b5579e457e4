/** A program as a file of a project. It gets a `module` line if it has no heading. */
export function asModule(name: string, source: string, index: number) {
  const text = /^(module|namespace( rec)?) [\w.]+\s*$/m.test(source)
    ? source
    : `module Program${index}\n${source}`;
  return { name: `${name}.fs`, text, spans: [] };
}

/** A comment `// > text` is a line that the program must print. */
export function printedLines(source: string) {
  const lines = Array.from(source.matchAll(/\/\/ > (.*)/g), ([, line]) => `${line}\n`);
  if (lines.length === 0) throw new Error("The program says nothing of what it prints.");
  return lines.join("");
}
