import type { CompiledExample } from "../../converter/model/examples.js";
import { extensionsFile, listingFile } from "./layout.js";
import { blocks, code, codeBlock, prose } from "../report/markdown.js";
import { lossList, measuresTable, packageLinks } from "../report/overview.js";
import { oneLine } from "../report/plain-text.js";
import type { Candidate, NpmFacts } from "../model/request.js";
import { firstCalls } from "./first-calls.js";
import type { FolderOptions } from "./folder.js";
import { packageToInstall } from "../model/npm-package.js";
import { requirements } from "./requirements.js";

export function printReadme(candidate: Candidate, { platform }: FolderOptions): string {
  const { binding, npm, examples = [] } = candidate;
  const { id, mappings, measures } = binding;
  const typings = `${platform ? "the platform typings in " : ""}${packageLinks(npm)}`;
  const shown = examples.filter(({ isShown }) => isShown);

  return `${blocks(
    `# ${prose(id)}`,
    `[Fable](https://fable.io) bindings for ${typings}.`,
    !platform && npm.description && `> ${prose(npm.description)}`,
    "## Install",
    codeBlock("sh", installLines(id, platform ? undefined : packageToInstall(candidate))),
    `It needs Fable ${requirements.fable} or later.`,
    ...(shown.length > 0
      ? ["## Examples", ...shown.flatMap((each) => exampleBlocks(each, npm))]
      : ["## First calls", codeBlock("fsharp", firstCalls(id, mappings, npm.name))]),
    "## Coverage",
    measuresTable({ "This version": measures }),
    lossList(measures),
    `${code(listingFile)}, in the binding's source folder, lists each TypeScript declaration ` +
      `beside its F# form. Bindery generates that folder, except for ${code(extensionsFile)} ` +
      "and `tests/`.",
    npm.license && `The package's licence: ${code(npm.license)}.`,
  )}\n`;
}

function exampleBlocks(example: CompiledExample, npm: NpmFacts): string[] {
  return [`${prose(creditFor(example, npm))}:`, codeBlock("fsharp", example.fsharp.split("\n"))];
}

/** `Translated from "Usage" in the README of semver` */
export function creditFor(
  { file, title }: CompiledExample,
  { name }: Pick<NpmFacts, "name">,
): string {
  const isTag = /\.[cm]?tsx?$/.test(file);
  const part =
    title && (isTag ? `the example for ${oneLine(title, 80)} in ` : `"${oneLine(title, 80)}" in `);
  return `Translated from ${part}the ${isTag ? "typings" : "README"} of ${name}`;
}

/** A platform binding needs no npm package. */
export function installLines(id: string, npm?: Pick<NpmFacts, "name" | "range">): string[] {
  return [
    `dotnet add package ${id}`,
    ...(npm ? [`npm install "${npm.name}@${npm.range.replace(/\s+/g, " ")}"`] : []),
  ];
}
