import type { Binding } from "../../converter/model/binding.js";
import type { LinkTable } from "../../converter/model/link-table.js";
import type { BindingContents } from "../model/request.js";

/**
 * Takes the link table off a converted binding. Outside the converter it is always the text of
 * `links.json`, which is smaller in memory than the objects and is parsed only by a conversion.
 */
export function detachLinks({ linkTable, ...binding }: Binding): {
  binding: BindingContents;
  links: string;
} {
  return { binding, links: printLinks(linkTable) };
}

/** One type per line, so that git's diff of a change is a few lines. */
function printLinks({ types, ...rest }: LinkTable): string {
  const entries = (record: object): string[] =>
    Object.entries(record)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  const table = `"types": {\n${entries(types).join(",\n")}\n}`;
  return `{\n${[...entries(rest), table].join(",\n")}\n}\n`;
}
