import { extensionsFile, listingFile } from "./layout.js";
import { blocks, code, codeBlock, prose } from "../report/markdown.js";
import { lossList, measuresTable, packageLinks } from "../report/overview.js";
import type { Candidate, NpmFacts } from "../model/request.js";
import { firstCalls } from "./first-calls.js";
import type { FolderOptions } from "./folder.js";

export function printReadme({ binding, npm }: Candidate, { platform }: FolderOptions): string {
  const { id, mappings, measures } = binding;
  const typings = `${platform ? "the platform typings in " : ""}${packageLinks(npm)}`;

  return `${blocks(
    `# ${prose(id)}`,
    `[Fable](https://fable.io) bindings for ${typings}.`,
    !platform && npm.description && `> ${prose(npm.description)}`,
    "## Install",
    codeBlock("sh", installLines(id, platform ? undefined : npm)),
    "## First calls",
    codeBlock("fsharp", firstCalls(id, mappings, npm.name)),
    "## Coverage",
    measuresTable({ "This version": measures }),
    lossList(measures),
    `${code(listingFile)}, in the binding's source folder, lists each TypeScript declaration ` +
      `beside its F# form. Bindery generates that folder, except for ${code(extensionsFile)} ` +
      "and `tests/`.",
    npm.license && `The package's licence: ${code(npm.license)}.`,
  )}\n`;
}

/** A platform binding needs no npm package. */
export function installLines(id: string, npm?: Pick<NpmFacts, "name" | "range">): string[] {
  return [
    `dotnet add package ${id}`,
    ...(npm ? [`npm install "${npm.name}@${npm.range.replace(/\s+/g, " ")}"`] : []),
  ];
}
