/** The parts of a report that can be cut, the most important first. */
const defaultBudget = {
  regressions: 12,
  breaking: 16,
  unusual: 8,
  runtime: 12,
  warnings: 12,
  losses: 20,
  improvements: 8,
  additive: 12,
  api: 25,
  documentation: 5,
};

export type Part = keyof typeof defaultBudget;

/** How many declarations each part shows. At 0 it has only headlines, and at -1 only its title. */
export type Budget = Record<Part, number>;

const parts = Object.keys(defaultBudget) as Part[];

export const unlimitedBudget = Object.fromEntries(parts.map((part) => [part, Infinity])) as Budget;

/** From the usual report to the smallest. A part is gone before a more important one is cut. */
export function shrinkingBudgets(): Budget[] {
  let budget = defaultBudget;
  const budgets = [budget];
  for (const part of parts.toReversed()) {
    for (const size of [Math.floor(budget[part] / 3), 0, -1]) {
      budget = { ...budget, [part]: size };
      budgets.push(budget);
    }
  }
  return budgets;
}
