import type { LinkTable } from "../../converter/model/link-table.js";

/** A type on each line, so that git keeps and shows a change as a few lines. */
export function printLinks({ types, ...rest }: LinkTable): string {
  const entry = ([key, value]: [string, unknown]): string =>
    `${JSON.stringify(key)}: ${JSON.stringify(value)}`;
  const table = `"types": {\n${Object.entries(types).map(entry).join(",\n")}\n}`;
  return `{\n${[...Object.entries(rest).map(entry), table].join(",\n")}\n}\n`;
}
