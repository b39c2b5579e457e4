import { counted } from "../plain-text.js";
import type { Bump } from "../plan.js";
import type { Change } from "../planning/change.js";
import { code } from "./markdown.js";
import { lossCount } from "./overview.js";

/** The gravest first. */
const labels: Record<Bump | "new", string> = {
  major: "Breaking",
  new: "New",
  minor: "Additive",
  patch: "Compatible",
};

const kindOf = (change: Change): Bump | "new" => change.update?.counts.bump ?? "new";

/** One line of Markdown: the verdict, the versions and the counts. */
export function verdict(change: Change): string {
  const { id, npm, update } = change;
  const version = step(update?.previous.version, change.version);
  const source = `${code(npm.name)} ${step(update?.previous.npm.version, npm.version)}`;
  return `**${labels[kindOf(change)]}:** ${id} ${version}, for ${source}. ${counts(change)}.`;
}

export function groupVerdict(changes: Change[]): string {
  const present = Object.entries(labels).flatMap(([kind, label]) => {
    const count = changes.filter((change) => kindOf(change) === kind).length;
    return count > 0 ? [{ label, count }] : [];
  });
  const tally = present.map(({ label, count }) => `${count} ${label.toLowerCase()}`).join(", ");
  return `**${present[0]?.label ?? ""}:** ${changes.length} bindings that land together (${tally}).`;
}

export function gravestFirst(changes: Change[]): Change[] {
  return Object.keys(labels).flatMap((kind) => changes.filter((item) => kindOf(item) === kind));
}

/** The subject of the commit and the title of the pull request. */
export function title([first, ...others]: [Change, ...Change[]]): string {
  const lead = first.update
    ? `Update ${first.id} to ${first.version}`
    : `Add ${first.id} ${first.version}`;
  return others.length === 0 ? lead : `${lead}, with ${counted(others.length, "other binding")}`;
}

function step(before: string | undefined, after: string): string {
  return before === undefined || before === after ? after : `${before} → ${after}`;
}

function counts({ binding, update }: Change): string {
  if (update) {
    const { added, removed, changed } = update.diff;
    if (added.length + removed.length + changed.length === 0) return "No mapping changed";
    return `Mappings: ${added.length} added, ${removed.length} removed, ${changed.length} changed`;
  }
  const bound = binding.mappings.filter((mapping) => mapping.fsharp !== null);
  return [
    ...["value", "type", "member"].map((kind) =>
      counted(bound.filter((mapping) => mapping.kind === kind).length, kind),
    ),
    counted(lossCount(binding.measures), "loss", "losses"),
  ].join(", ");
}
