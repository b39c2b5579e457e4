import { messageOf } from "../../common/errors.js";
import { type Conversion, convertWithTrees } from "../../converter/convert.js";
import type { PlatformTypings, Typings } from "../../common/typings.js";
import { bindingId } from "../../common/binding-id.js";
import type { Input, Mark, Outcome } from "../protocol.js";
import { findErrors } from "./find-errors.js";
import { locate, parseInput } from "./locate.js";

const prefix = "Bindery";
const stem = "example";
const file = `/${stem}@0.0.0/${stem}.d.ts`;
/** Matches a package's name as the crawler's `splitSpecifier` does. The site cannot import that. */
const packageName = /^(@[\w.~!'()*-]+\/[\w~!'()*-]|[a-z\d~!'()*])[\w.~!'()*-]*(?=\/|$)/i;

/** What `bindery convert example.d.ts --import-from <module>` does. */
export function convertInput(
  input: Input,
  platform: PlatformTypings,
): { conversion?: Conversion; outcome: Outcome } {
  const typings = typingsOf(input);
  const outcome: Outcome = { fsharp: "", warnings: [], marks: [], declarations: [], spans: [] };
  const errors = (mayLackNames: boolean): Mark[] =>
    findErrors(typings, file, platform, mayLackNames);
  try {
    const id = bindingId(prefix, typings.name);
    const conversion = convertWithTrees(typings, { id, prefix, platform, links: [] });
    const { files, warnings, measures } = conversion.binding;
    const { declarations, losses } = locate(conversion.listed, parseInput(file, input.text));
    const marks = [...errors(measures.losses.unresolved !== undefined), ...losses];
    return {
      conversion,
      outcome: {
        fsharp: files.map(({ text }) => text).join("\n"),
        fidelity: measures.fidelity,
        // A warning with a position in the input is a syntax error, which is already marked there.
        warnings: warnings.filter((warning) => !warning.startsWith(`${file}:`)),
        marks,
        declarations,
        spans: (files[0]?.spans ?? []).map(({ line, origin }) => ({ line, symbol: origin.path })),
      },
    };
  } catch (error) {
    // A stack overflow. `findErrors` would overflow too, so it is not called.
    if (error instanceof RangeError || (error as Error).name === "InternalError")
      return { outcome: { ...outcome, error: "The input is nested too deeply to convert." } };
    const message = messageOf(error).replaceAll(file, `${stem}.d.ts`);
    return { outcome: { ...outcome, error: message, marks: errors(false) } };
  }
}

function typingsOf({ text, module }: Input): Typings {
  const specifier = module.trim() === "" ? stem : module;
  const name = packageName.exec(specifier)?.[0] ?? stem;
  const imports = { [`./${stem}`]: file, [`./${stem}.js`]: file };
  return {
    name,
    version: "0.0.0",
    entries: [{ subpath: ".", specifier, file }],
    files: { [file]: { text, package: name, imports, typeReferences: {} } },
  };
}
