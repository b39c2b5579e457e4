import { convertWithTrees } from "../../converter/convert.js";
import { formatDiagnostic } from "../../converter/verify/diagnostics.js";
import { createVerifier } from "../../converter/verify/verify.js";
import { loadPlatform } from "../../common/platform-typings.js";
import { bindingId } from "../../common/binding-id.js";

/** Without Node's typings, which these tests do not use and would wait for. */
export const platform = { libraries: loadPlatform().libraries };

/** The typings of the first package. Each is one file, and may import any other by its name. */
export function typingsOf(packages: Record<string, string>, entry = {}) {
  const pathOf = (name) => `/${name}@1.0.0/index.d.ts`;
  const names = Object.keys(packages);
  const imports = Object.fromEntries(names.map((name) => [name, pathOf(name)]));
  const files = Object.fromEntries(
    names.map((name) => [
      pathOf(name),
      { text: packages[name], package: name, imports, typeReferences: {} },
    ]),
  );
  const [name] = names;
  return {
    name,
    version: "1.0.0",
    entries: [{ subpath: ".", specifier: name, file: pathOf(name), ...entry }],
    files,
  };
}

export function conversionOf(typings, options = {}) {
  const id = bindingId("Bindery", typings.name);
  return convertWithTrees(typings, { id, prefix: "Bindery", platform, links: [], ...options });
}

export function bind(typings, options = {}) {
  return conversionOf(typings, options).binding;
}

/** Errors and warnings of the best compiler here. */
export async function complaints(project, others = []) {
  const verifier = await createVerifier("auto");
  const { errors, warnings } = await verifier.verify(project, others).finally(verifier.close);
  return [...errors, ...warnings].map(formatDiagnostic);
}
