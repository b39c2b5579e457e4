import { serialize } from "node:v8";
import { cached } from "../../common/collections.js";
import { loadPlatform } from "../../common/platform-typings.js";
import type { Typings } from "../../common/typings.js";
import {
  type ConvertOptions,
  convertPackage,
  convertPlatformPart,
  type PlatformPart,
} from "../../converter/convert.js";
import type { BindingTables } from "../../converter/examples/api.js";
import { makeMemberTable } from "../../converter/lower/make-member-table.js";
import type { Example } from "../../converter/model/examples.js";
import type { LinkTable } from "../../converter/model/link-table.js";
import type { MemberTable } from "../../converter/model/member-table.js";
import type { Origin } from "../../converter/model/origin.js";
import { printMappings } from "../../publish/api/listing.js";
import { detachLinks } from "../../publish/files/link-listing.js";
import type { BindingContents } from "../../publish/publish.js";
import { readJsonFile, type JsonFile, writeTempFile } from "../temp-files.js";

/** What the manifest says about a package's conversion. */
export type PackageSettings = Pick<ConvertOptions, "overrides" | "propUnions">;

export interface ConvertTask extends PackageSettings {
  id: string;
  prefix: string;
  source: PlatformPart | JsonFile<Typings>;
  platformLinks: JsonFile<LinkTable>[];
  dependencyLinks: JsonFile<LinkTable>[];
  rejected?: Origin[];
  /** Only examples need the member table, and only a run that compiles has examples. */
  withMembers: boolean;
}

export interface Converted {
  binding: BindingContents;
  /** The link table as JSON. */
  links: string;
  /** Printed here for `api.json`, since the main thread would print all bindings' in turn. */
  printedMappings: string;
  /** The member table as JSON. */
  members?: string;
}

export interface TableFiles {
  links: JsonFile<LinkTable>;
  members: JsonFile<MemberTable>;
}

export interface ExamplesTask {
  prefix: string;
  typings: JsonFile<Typings>;
  own: TableFiles;
  platformTables: TableFiles[];
  dependencyTables: TableFiles[];
}

export interface Job {
  task: ConvertTask | ExamplesTask;
  resultFile: string;
}

const platform = loadPlatform();
const platformFiles = new Map<string, unknown>();

/** Parsed once in each worker, since every package uses the platform. */
function readPlatformFile<T>(json: JsonFile<T>): T {
  return cached(platformFiles, json.file, () => readJsonFile(json)) as T;
}

/** The result goes to a file, since each thread and process on its way back would hold a copy. */
export default async function runTask({ task, resultFile }: Job): Promise<void> {
  const result = "source" in task ? convert(task) : await translate(task);
  await writeTempFile(resultFile, serialize(result));
}

function convert(task: ConvertTask): Converted {
  const converted = convertWithTables(task);
  return { ...converted, printedMappings: printMappings(converted.binding.mappings) };
}

/** Apart from `convert`, so that the trees are free by the time that the mappings are printed. */
function convertWithTables(task: ConvertTask): Omit<Converted, "printedMappings"> {
  const { source, platformLinks, dependencyLinks, withMembers, ...rest } = task;
  const links = [...platformLinks.map(readPlatformFile), ...dependencyLinks.map(readJsonFile)];
  const options = { ...rest, platform, links };
  const { binding, naming } =
    typeof source === "string"
      ? convertPlatformPart(source, options)
      : convertPackage(readJsonFile(source), options);
  const members = withMembers ? makeMemberTable(naming.binding) : undefined;
  return { ...detachLinks(binding), members };
}

async function translate(task: ExamplesTask): Promise<Example[]> {
  const { translateExamples } = await import("../../converter/examples/translate-examples.js");
  const { prefix, typings, own, platformTables, dependencyTables } = task;
  const read = ({ links, members }: TableFiles, parse = readJsonFile): BindingTables => ({
    links: parse(links),
    members: parse(members),
  });
  const others = [
    ...platformTables.map((each) => read(each, readPlatformFile)),
    ...dependencyTables.map((each) => read(each)),
  ];
  return translateExamples(readJsonFile(typings), { prefix, platform, own: read(own), others });
}
