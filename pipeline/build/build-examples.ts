// A package's own examples are translated and compiled with its binding. Nothing that happens to
// them fails the package.
import { uniqueBy } from "../../common/collections.js";
import { messageOf } from "../../common/errors.js";
import type { ExampleShare } from "../../converter/model/binding.js";
import {
  type CheckedExample,
  type CompiledExample,
  compiles,
} from "../../converter/model/examples.js";
import type { Example, LostExample } from "../../converter/model/examples.js";
import { addExamples } from "../../converter/print/add-examples.js";
import { compileExamples } from "../../converter/verify/compile-examples.js";
import type { Project } from "../../converter/verify/compiler.js";
import type { Verifier } from "../../converter/verify/verify.js";
import type { Build } from "./build.js";

/** What is compiled after a binding. */
export interface ExampleWork {
  translated: Example[];
  /** Those that compiled with the published binding. */
  earlier: CompiledExample[];
}

const shownExamples = 3;
/** A longer example is shown only if there are too few short ones. */
const shortLines = 25;

export function warnOfExamples(build: Build, error: unknown): void {
  build.warnings = [...build.warnings, `Its examples were not checked: ${messageOf(error)}`];
}

/** Compiles the examples, and puts what follows from that in the build's candidate. */
export async function checkExamples(
  build: Build,
  { translated, earlier }: ExampleWork,
  verifier: Verifier,
  available: Project[],
): Promise<void> {
  const isAvailable = (id: string): boolean => available.some((project) => project.id === id);
  const programs = uniqueBy([...translated, ...earlier], ({ fsharp }) => fsharp).flatMap(
    ({ fsharp, references }) =>
      fsharp === undefined
        ? []
        : { fsharp, references: [build.id, ...references.filter(isAvailable)] },
  );
  const verdicts = await compileExamples(build.id, programs, verifier, available);
  const verdictOf = new Map(programs.map(({ fsharp }, at) => [fsharp, verdicts[at]]));
  const checked = translated.map((each): CheckedExample => ({
    ...each,
    ...verdictOf.get(each.fsharp ?? ""),
  }));
  build.examples = checked;

  const { candidate } = build;
  if (!candidate) return;
  const { binding } = candidate;
  const lost = earlier.flatMap((example): LostExample | [] => {
    const now = checked.find(({ id }) => id === example.id);
    const error = verdictOf.get(example.fsharp)?.error ?? now?.error;
    const untranslated = now?.untranslated && `It is no longer translated: ${now.untranslated}.`;
    const reason = error ? `${error.code}: ${error.message.slice(0, 400)}` : untranslated;
    return reason ? { ...example, reason } : [];
  });
  const compiled = checked.filter(compiles);
  build.candidate = {
    ...candidate,
    binding: {
      ...binding,
      files: binding.files.map((file) => addExamples(file, compiled)),
      measures: { ...binding.measures, examples: shareOf(checked) },
    },
    ...(compiled.length > 0 && { examples: forPublishing(compiled, build.id) }),
    ...(lost.length > 0 && { lostExamples: lost }),
  };
}

export function shareOf(examples: CheckedExample[]): ExampleShare {
  const untranslated = examples.filter(({ fsharp }) => fsharp === undefined).length;
  return { kept: examples.filter(compiles).length, total: examples.length, untranslated };
}

function forPublishing(
  compiled: (CheckedExample & { fsharp: string })[],
  id: string,
): CompiledExample[] {
  const flaws = ({ hasWarnings, fsharp, documents }: (typeof compiled)[number]): number =>
    4 * Number(hasWarnings ?? false) +
    2 * Number(fsharp.split("\n").length > shortLines) +
    Number(documents.length > 0);
  // The sort keeps their order otherwise, and a README starts with what its authors put first.
  const best = uniqueBy(compiled, ({ fsharp }) => fsharp).sort(
    (left, right) => flaws(left) - flaws(right),
  );
  const shown = best.slice(0, shownExamples);
  return compiled.map((example) => ({
    id: example.id,
    file: example.file.replace(/^\/(@[^/]+\/)?[^/]+\//, ""),
    title: example.title,
    ...(shown.includes(example) && { isShown: true }),
    references: example.references.filter((other) => other !== id),
    fsharp: example.fsharp,
  }));
}
