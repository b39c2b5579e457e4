import type { ChangeSummary } from "./change.js";

/** The most severe first. */
const verdicts = {
  major: "bindery:breaking",
  new: "bindery:new",
  minor: "bindery:additive",
  patch: "bindery:compatible",
};
const regression = "bindery:regression";
const always = "bindery";
const upkeep = { retirement: "bindery:retirement", workflows: "bindery:workflows" };

export function upkeepLabels(kind: keyof typeof upkeep): string[] {
  return [always, upkeep[kind]];
}

export function labelsOf(changes: ChangeSummary[]): string[] {
  const kinds = new Set<string>(changes.map(({ update }) => update?.counts.bump ?? "new"));
  const mostSevere = Object.entries(verdicts).find(([kind]) => kinds.has(kind))?.[1];
  const regresses = changes.some(({ update }) => (update?.counts.regressions ?? 0) > 0);
  return [always, mostSevere ?? [], regresses ? regression : []].flat();
}

/** Any other label is somebody else's, and stays. */
export function isOwnLabel(label: string): boolean {
  return [always, regression, ...Object.values(verdicts), ...Object.values(upkeep)].includes(label);
}
