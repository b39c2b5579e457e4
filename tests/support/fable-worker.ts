import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  hasErrors,
  type CompilerMessage,
  type CompilationUnit,
} from "../../converter/verify/compiler.js";
import { libraryDirectory } from "../../converter/verify/fable/fable-packages.js";
import {
  checkProject,
  fable,
  type ProjectFile,
} from "../../converter/verify/fable/fable-project.js";

export interface Translation {
  messages: CompilerMessage[];
  modules: { owner: string; name: string; path: string; javascript: string }[];
}

const libraryUrl = (name: string) => pathToFileURL(join(libraryDirectory, name)).href;
const { startAsPromise } = await import(libraryUrl("Async.js"));
const { singleton: asyncBuilder } = await import(libraryUrl("AsyncBuilder.js"));

/** The JavaScript of every file, leaving out platform files that nothing imports. */
export default async function translateAll(unit: CompilationUnit): Promise<Translation> {
  const { files, messagesOf, translate } = checkProject(unit);
  const messages = () => [...unit.references, unit].flatMap(messagesOf);
  const modules: Translation["modules"] = [];
  if (hasErrors(messages())) return { messages: messages(), modules };

  const wanted = new Set(files.filter(({ owner }) => !owner.shared));
  const pathOf = (file: ProjectFile) => `./${basename(file.virtualPath)}.js`;
  for (const file of wanted) {
    let javascript = "";
    const printing = fable.PrintTargetAst(translate(file), {
      Write(text) {
        javascript += text;
        return asyncBuilder.Zero();
      },
      MakeImportPath(path) {
        if (path.includes("fable-library-js/")) return libraryUrl(basename(path));
        const imported = files.find(({ virtualPath }) => basename(path) === basename(virtualPath));
        if (imported) wanted.add(imported);
        return imported ? pathOf(imported) : path;
      },
      AddSourceMapping() {},
      Dispose() {},
    });
    await startAsPromise(printing);
    modules.push({ owner: file.owner.id, name: file.name, path: pathOf(file), javascript });
  }
  return { messages: messages(), modules };
}
