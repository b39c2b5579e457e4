// Compiles all of a binding's examples as one project, a file for each.
import { groupBy } from "../../common/collections.js";
import type { CheckedExample } from "../model/examples.js";
import type { Project } from "./compiler.js";
import type { Verifier } from "./verify.js";

export interface Program {
  fsharp: string;
  references: string[];
}

export type ProgramVerdict = Pick<CheckedExample, "error" | "hasWarnings">;

/** The binding's own mark on what is deprecated is no flaw of an example. */
const harmlessWarnings = ["FS0044"];

/**
 * The compiler makes some checks only while it has found no error. So those that it refused are
 * taken out and the rest compiled again, until it accepts them. Throws if it stops for another cause.
 */
export async function compileExamples(
  id: string,
  programs: Program[],
  { verify }: Pick<Verifier, "verify">,
  available: Project[],
): Promise<ProgramVerdict[]> {
  const entries = programs.map(({ fsharp, references }, index) => {
    const file = {
      name: `Example${index}.fs`,
      text: `module Example${index}\n${fsharp}\n`,
      spans: [],
    };
    const verdict: ProgramVerdict = {};
    return { file, references, verdict };
  });
  for (let left = entries; left.length > 0;) {
    const references = [...new Set(left.flatMap((each) => each.references))];
    const project = { id: `${id}-examples`, files: left.map(({ file }) => file), references };
    const { errors, warnings } = await verify(project, available);
    const errorsIn = groupBy(errors, ({ position }) => position?.file);
    const warned = new Set(
      warnings.flatMap(({ code, position }) =>
        harmlessWarnings.includes(code) ? [] : position?.file,
      ),
    );
    for (const entry of left) {
      const [first] = errorsIn.get(entry.file.name) ?? [];
      const error = first && {
        code: first.code,
        message: withoutPaths(first.message),
        source: first.source,
      };
      entry.verdict = error ? { error } : warned.has(entry.file.name) ? { hasWarnings: true } : {};
    }
    if (errors.length === 0) break;
    const accepted = left.filter(({ verdict }) => !verdict.error);
    if (accepted.length === left.length) throw new Error(errors[0]?.message);
    left = accepted;
  }
  return entries.map(({ verdict }) => verdict);
}

/** The compiler's scratch folder differs in every run, and the message may be published. */
function withoutPaths(message: string): string {
  return message.replace(/ See also .*?Example\d+\.fs\([\d,]+\)-\([\d,]+\)\./g, "");
}
