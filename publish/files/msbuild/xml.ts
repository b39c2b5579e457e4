// MSBuild's XML, as lines.

export function printMsBuild(comment: string, sections: string[][], sdk?: string): string {
  const root = element(sdk === undefined ? "Project" : `Project Sdk="${sdk}"`, sections.flat());
  return [`<!-- ${comment} -->`, ...root, ""].join("\n");
}

/** `opening` is the element's name, with any attributes. */
export function element(opening: string, lines: string[]): string[] {
  return [`<${opening}>`, ...lines.map((line) => `  ${line}`), `</${opening.replace(/ .*/, "")}>`];
}

export function property(name: string, value: string | undefined): string[] {
  return value === undefined ? [] : [`<${name}>${literal(value)}</${name}>`];
}

/** MSBuild's %XX form keeps `$(…)`, `@(…)` and `;` literal, and does XML's escaping as well. */
export function literal(text: string): string {
  return text.replace(
    /[%$@;'*?<>&]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
