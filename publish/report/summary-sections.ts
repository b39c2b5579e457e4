// What a report says of a new binding: its API and its losses.
import type { ListedMapping } from "../files/api-listing.js";
import { declaredMappings } from "./declared-mappings.js";
import { mappingLines } from "./finding-lines.js";
import { blocks } from "./markdown.js";
import { lossList } from "./overview.js";
import type { Room } from "./room.js";
import type { Line, Style } from "./style.js";
import type { Subject } from "./subject.js";

export function summarySections({ binding }: Subject, room: Room, style: Style): string {
  const mappings = declaredMappings(binding.mappings);
  const bound = mappings.filter(({ fsharp }) => fsharp !== null);
  const signature = ({ fsharp }: ListedMapping): Line[] => [{ sign: " ", text: fsharp ?? "" }];
  return blocks(
    room.losses >= 0 && lossList(binding.measures, style),
    listSection(
      "Not bound",
      mappings.filter(({ fsharp }) => fsharp === null),
      room.losses,
      mappingLines,
      style,
    ),
    listSection(
      "Bound with a loss",
      bound.filter(({ losses }) => losses.length > 0),
      room.losses,
      mappingLines,
      style,
    ),
    listSection(
      "Values",
      bound.filter(({ kind }) => kind === "value"),
      room.api,
      signature,
      style,
    ),
    listSection(
      "Types",
      bound.filter(({ kind }) => kind === "type"),
      room.api,
      signature,
      style,
    ),
  );
}

export function listSection<T>(
  name: string,
  items: T[],
  room: number,
  linesOf: (item: T) => Line[],
  style: Style,
): string | false {
  if (items.length === 0) return false;
  const title = `${name} (${items.length})`;
  if (room <= 0) return `${style.strong(title)}: see the full report.`;
  const listing = style.listing(items.slice(0, room).flatMap(linesOf));
  return style.section(
    title,
    blocks(listing, items.length > room && `And ${items.length - room} more.`),
    false,
  );
}
