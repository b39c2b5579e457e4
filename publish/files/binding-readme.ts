import { extensionsFile, listingFile } from "../layout.js";
import { blocks, code, codeBlock, prose } from "../report/markdown.js";
import { lossList, measuresTable, packageLinks } from "../report/overview.js";
import type { Candidate } from "../request.js";
import { firstCalls } from "./first-calls.js";
import type { FolderOptions } from "./folder.js";

export function printReadme({ binding, npm }: Candidate, { platform }: FolderOptions): string {
  const { id, mappings, measures } = binding;
  const calls = firstCalls(mappings, npm.name);
  const hasExports = mappings.some((mapping) => mapping.fsharp?.startsWith("Exports."));
  const usage = [
    `open ${id}`,
    ...(hasExports ? [`open type ${id}.Exports`] : []),
    ...(calls.length > 0 ? ["", ...calls] : []),
  ];
  const install = [
    `dotnet add package ${id}`,
    ...(platform ? [] : [`npm install "${npm.name}@${npm.range.replace(/\s+/g, " ")}"`]),
  ];
  const subject = `${platform ? "the platform typings in " : ""}${packageLinks(npm)}`;

  return `${blocks(
    `# ${prose(id)}`,
    `[Fable](https://fable.io) bindings for ${subject}.`,
    !platform && npm.description && `> ${prose(npm.description)}`,
    "## Install",
    codeBlock("sh", install),
    "## First calls",
    codeBlock("fsharp", usage),
    "## Coverage",
    measuresTable({ "This version": measures }),
    lossList(measures),
    `${code(listingFile)}, in the binding's source folder, lists each TypeScript declaration ` +
      `beside its F# form. Bindery generates that folder, except for ${code(extensionsFile)} ` +
      "and `tests/`.",
    npm.license && `The package's licence: ${code(npm.license)}.`,
  )}\n`;
}
