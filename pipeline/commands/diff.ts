import type { Measures } from "../../converter/model/binding.js";
import type { LostExample } from "../../converter/model/examples.js";
import type { Entry } from "../../publish/diff/entries.js";
import type { ReleaseFact } from "../../publish/diff/release-facts.js";
import type { ChangeCounts } from "../../publish/model/plan.js";
import { type Verdict, verdictOf } from "../../publish/report/verdict.js";
import { compare, type Comparison, type DiffOptions } from "./compare.js";

/** What `diff` returns and `--format json` prints. */
export interface DiffResult {
  id: string;
  verdict: Lowercase<Verdict>;
  old: DiffSide;
  new: DiffSide;
  changes: ChangeCounts;
  /** What changed about the npm release itself. */
  facts: ReleaseFact[];
  entries: Entry[];
  /** The F# types whose object expressions or overrides have to follow. */
  implementations: string[];
  /** Absent when there are none, or nothing was compiled. */
  lostExamples?: LostExample[];
}

export interface DiffSide {
  name: string;
  version: string;
  /** Known when the old side is a binding's folder. */
  bindingVersion?: string;
  measures: Measures;
}

/** What changes for F# callers between two versions of a package, a binding or a `.d.ts` file. */
export async function diff(old: string, next: string, options?: DiffOptions): Promise<DiffResult> {
  return toDiffResult(await compare(old, next, options));
}

export function toDiffResult(comparison: Comparison): DiffResult {
  const { id, npm, version, binding, update, lostExamples } = comparison;
  const side = (facts: Comparison["update"]["previous"]): DiffSide => ({
    name: facts.npm.name,
    version: facts.npm.version,
    bindingVersion: facts.version,
    measures: facts.measures,
  });
  return {
    id,
    verdict: verdictOf(comparison).toLowerCase() as Lowercase<Verdict>,
    old: side(update.previous),
    new: side({ npm, version, measures: binding.measures }),
    changes: update.counts,
    facts: update.facts,
    entries: update.entries,
    implementations: update.implementations,
    lostExamples,
  };
}
