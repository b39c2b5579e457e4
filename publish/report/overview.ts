import type { Measures, Share } from "../../converter/model/binding.js";
import { lossCatalogue } from "../../converter/model/losses.js";
import { compareText } from "../../common/collections.js";
import { npmUrl, sourceUrl } from "../files/package-metadata.js";
import type { NpmFacts } from "../model/request.js";
import { markdown } from "./markdown.js";
import type { Style } from "./style.js";

const rows = [
  ["Exported values bound", "values"],
  ["Members bound", "members"],
  ["Types kept (fidelity)", "fidelity"],
] as const;

const meanings = new Map<string, string>(Object.entries(lossCatalogue));

export function packageLinks(npm: NpmFacts, { code, link }: Style = markdown): string {
  const source = sourceUrl(npm);
  const release = link(`${code(npm.name)} ${npm.version}`, npmUrl(npm));
  return source === undefined ? release : `${release} (${link("source", source)})`;
}

/** One column for each key. */
export function measuresTable(
  columns: Record<string, Measures>,
  { table }: Style = markdown,
): string {
  const all = Object.values(columns);
  return table(
    ["", ...Object.keys(columns)],
    [
      ...(all.some(({ entryPoints }) => entryPoints)
        ? [["Entry points bound", ...all.map(({ entryPoints: it }) => (it ? share(it) : "all"))]]
        : []),
      ...rows.map(([title, key]) => [title, ...all.map((measures) => share(measures[key]))]),
      ...(all.some(({ examples }) => examples?.total)
        ? [["Examples that compile", ...all.map(exampleShare)]]
        : []),
      ["Losses", ...all.map((measures) => String(lossCount(measures)))],
    ],
  );
}

/** The commonest kind first. A published binding may have a kind that this version cannot describe. */
export function lossesByKind({
  losses,
}: Measures): { kind: string; count: number; meaning?: string }[] {
  return Object.entries(losses)
    .filter(([, count]) => Number.isInteger(count) && count > 0)
    .sort(([kindA, a], [kindB, b]) => b - a || compareText(kindA, kindB))
    .map(([kind, count]) => ({ kind, count, meaning: meanings.get(kind) }));
}

export function lossList(measures: Measures, { code }: Style = markdown): string {
  return lossesByKind(measures)
    .map(({ kind, count, meaning = "no description" }) => `- ${count} × ${code(kind)}: ${meaning}`)
    .join("\n");
}

export function lossCount({ losses }: Measures): number {
  return Object.values(losses).reduce((sum, count) => sum + count, 0);
}

function exampleShare({ examples }: Measures): string {
  if (!examples) return "not checked";
  const { untranslated } = examples;
  return share(examples) + (untranslated > 0 ? `, ${untranslated} not translated` : "");
}

function share({ kept, total }: Share): string {
  // Rounded down, so that 100% means all.
  return total === 0 ? "–" : `${Math.floor((1000 * kept) / total) / 10}% (${kept} of ${total})`;
}
