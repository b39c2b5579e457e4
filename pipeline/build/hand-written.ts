// A binding's `Extensions.fs` and tests are compiled with it. Their errors are reported, but only
// an error in the generated code fails the binding.
import { groupBy, sortBy } from "../../common/collections.js";
import type { Project } from "../../converter/verify/compiler.js";
import { formatDiagnostic } from "../../converter/verify/diagnostics.js";
import type { Verdict, Verifier } from "../../converter/verify/verify.js";
import type { TextFile } from "../../publish/files/binding-folder.js";
import { extensionsFile, testsFolder } from "../../publish/files/layout.js";
import type { BrokenFile } from "../../publish/publish.js";

/** Both by binding ID. */
export interface HandWritten {
  extensions: ReadonlyMap<string, string>;
  tests: ReadonlyMap<string, TextFile[]>;
}

export interface Verified {
  /** Its errors are those of the generated code. */
  verdict: Verdict;
  /** What dependents are compiled against: with `Extensions.fs`, unless that is broken. */
  accepted: Project;
  brokenFiles: BrokenFile[];
}

export async function verifyWithHandWritten(
  generated: Project,
  available: Project[],
  { verify }: Verifier,
  handWritten?: HandWritten,
): Promise<Verified> {
  const { id } = generated;
  const text = handWritten?.extensions.get(id);
  const extensions = text === undefined ? [] : [{ name: extensionsFile, text, spans: [] }];
  let accepted = { ...generated, files: [...generated.files, ...extensions] };
  let verdict = await verify(accepted, available);
  const brokenFiles: BrokenFile[] = [];
  const errorsAreInGeneratedCode = verdict.errors.every(({ origin }) => origin);
  if (extensions.length > 0 && !errorsAreInGeneratedCode) {
    brokenFiles.push(...byFile(verdict, extensionsFile));
    accepted = generated;
    verdict = await verify(generated, available);
  }
  if (verdict.errors.length > 0) return { verdict, accepted: generated, brokenFiles: [] };

  // In the order of MSBuild's wildcards, which ignores letter case.
  const files = sortBy(handWritten?.tests.get(id) ?? [], ({ path }) => path.toUpperCase()).map(
    ({ path, text }) => ({ name: path, text, spans: [] }),
  );
  if (files.length === 0) return { verdict, accepted, brokenFiles };
  const tested = await verify({ id: `${id}-tests`, files, references: [id] }, [
    ...available,
    accepted,
  ]);
  return {
    verdict: { ...verdict, warnings: [...verdict.warnings, ...tested.warnings] },
    accepted,
    brokenFiles: [...brokenFiles, ...byFile(tested, `${testsFolder}/`)],
  };
}

/** An error that names no hand-written file, such as a crash, is listed under `fallback`. */
function byFile({ errors }: Verdict, fallback: string): BrokenFile[] {
  const groups = groupBy(
    errors,
    ({ position, origin }) => (origin ? undefined : position?.file) ?? fallback,
  );
  return Array.from(groups, ([file, own]) => ({ file, errors: own.map(formatDiagnostic) }));
}
