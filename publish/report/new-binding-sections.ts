// What a report says of a new binding: its API and its losses.
import type { ListedMapping } from "../api/listing.js";
import { declaredMappings } from "./declared-mappings.js";
import { mappingLines } from "./finding-lines.js";
import { blocks } from "./markdown.js";
import { lossList } from "./overview.js";
import type { Budget } from "./budget.js";
import type { Line, Style } from "./style.js";
import type { ReportedBinding } from "./reported-binding.js";

export function newBindingSections(
  { binding }: ReportedBinding,
  budget: Budget,
  style: Style,
): string {
  const mappings = declaredMappings(binding.mappings);
  const bound = mappings.filter(({ fsharp }) => fsharp !== null);
  const signature = ({ fsharp }: ListedMapping): Line[] => [{ sign: " ", text: fsharp ?? "" }];
  return blocks(
    budget.losses >= 0 && lossList(binding.measures, style),
    listSection(
      "Not bound",
      mappings.filter(({ fsharp }) => fsharp === null),
      budget.losses,
      mappingLines,
      style,
    ),
    listSection(
      "Bound with a loss",
      bound.filter(({ losses }) => losses.length > 0),
      budget.losses,
      mappingLines,
      style,
    ),
    listSection(
      "Values",
      bound.filter(({ kind }) => kind === "value"),
      budget.api,
      signature,
      style,
    ),
    listSection(
      "Types",
      bound.filter(({ kind }) => kind === "type"),
      budget.api,
      signature,
      style,
    ),
  );
}

export function listSection<T>(
  name: string,
  items: T[],
  budget: number,
  linesOf: (item: T) => Line[],
  style: Style,
): string | false {
  if (items.length === 0) return false;
  const title = `${name} (${items.length})`;
  if (budget <= 0) return `${style.strong(title)}: see the full report.`;
  const listing = style.listing(items.slice(0, budget).flatMap(linesOf));
  return style.section(
    title,
    blocks(listing, items.length > budget && `And ${items.length - budget} more.`),
    false,
  );
}
