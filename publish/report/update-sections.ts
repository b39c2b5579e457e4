import type { Entry } from "../diff/entries.js";
import { counted } from "./plain-text.js";
import { entryHeadline, pathList } from "./entry-text.js";
import { findingLines } from "./finding-lines.js";
import { blocks } from "./markdown.js";
import type { Part, Budget } from "./budget.js";
import type { Style } from "./style.js";

const titles = {
  regressions: "Regressions",
  breaking: "Breaking changes",
  unusual: "Changes that break only unusual code",
  runtime: "Changed imports and calls",
  improvements: "Improvements",
  additive: "Additive changes",
  documentation: "Documentation only",
} satisfies Partial<Record<Part, string>>;

const fewestEntries = 10;
const examplesOfPattern = 2;
const namesOfRest = 15;

export function sectionOf({ quality, effect }: Entry): keyof typeof titles {
  if (quality === "regression") return "regressions";
  return quality === "improvement" && ["additive", "documentation"].includes(effect)
    ? "improvements"
    : effect;
}

/** Every entry is in one section. Only regressions and breaking changes start open. */
export function updateSections(entries: Entry[], budget: Budget, style: Style): string {
  const sections = (Object.keys(titles) as (keyof typeof titles)[]).map((part) => {
    const own = entries.filter((entry) => sectionOf(entry) === part);
    // So that a title has the same count as the report's first line.
    const isCounted = ({ quality, effect }: Entry): boolean =>
      part === "improvements" ? quality === "improvement" : effect === part && own.length > 0;
    const above = entries.filter((entry) => isCounted(entry) && !own.includes(entry));
    const [listed, named] = [own, above].map((list) => list.flatMap(({ findings }) => findings));
    const title = `${titles[part]} (${(listed?.length ?? 0) + (named?.length ?? 0)})`;
    if (own.length + above.length === 0) return false;
    if (budget[part] < 0) return `${style.strong(title)}: see the full report.`;
    const body = blocks(
      entriesText(own, budget[part], style),
      !!named?.length &&
        `Listed above: ${pathList(named, Math.max(namesOfRest, budget[part]), style)}`,
    );
    return style.section(title, body, part === "regressions" || part === "breaking");
  });
  return blocks(...sections);
}

function entriesText(entries: Entry[], budget: number, style: Style): string {
  const shown = entries.slice(0, Math.max(budget, fewestEntries));
  const left = entries.slice(shown.length).flatMap(({ findings }) => findings);
  const examples = examplesPerEntry(shown, budget);
  const texts = shown.map((entry, index) => {
    const count = examples[index] ?? 0;
    const lines = entry.findings
      .slice(0, count)
      .flatMap((each) => findingLines(each, budget === Infinity));
    const rest = entry.findings.slice(count);
    return blocks(
      entryHeadline(entry, style),
      lines.length > 0 && style.listing(lines),
      rest.length > 0 &&
        budget > 0 &&
        `${count > 0 ? `And ${rest.length} more: ` : ""}${pathList(rest, namesOfRest, style)}`,
    );
  });
  return blocks(
    ...texts,
    left.length > 0 && `And ${counted(left.length, "more declaration")} in the full report.`,
  );
}

/** Each entry gets an example before any gets a second. */
function examplesPerEntry(entries: Entry[], budget: number): number[] {
  if (budget === Infinity) return entries.map(({ findings }) => findings.length);
  const wanted = entries.map(({ rule, replacement, findings }) =>
    // A reworded declaration gets no example, as its two signatures are equal.
    rule === "reworded" ? 0 : replacement ? examplesOfPattern : findings.length,
  );
  const total = (each: number): number =>
    wanted.reduce((sum, count) => sum + Math.min(count, each), 0);
  let each = Math.min(budget, 1);
  while (each < budget && total(each + 1) <= budget) each++;
  return wanted.map((count) => Math.min(count, each));
}
