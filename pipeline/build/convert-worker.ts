import { serialize } from "node:v8";
import type { Origin } from "../../converter/model/binding.js";
import {
  convert,
  convertPlatform,
  type ConvertOptions,
  type PlatformPart,
} from "../../converter/convert.js";
import type { LinkTable } from "../../converter/model/link-table.js";
import type { Typings } from "../../common/typings.js";
import { loadPlatform } from "../../crawler/local/platform.js";
import { readJsonFile, type JsonFile } from "../temp-files.js";

/** What the manifest says about a package's conversion. */
export type PackageSettings = Pick<ConvertOptions, "overrides" | "propUnions">;

export interface ConvertTask extends PackageSettings {
  id: string;
  prefix: string;
  source: PlatformPart | JsonFile<Typings>;
  platformLinks: JsonFile<LinkTable>[];
  dependencyLinks: JsonFile<LinkTable>[];
  rejected?: Origin[];
}

const platform = loadPlatform();
const platformTables = new Map<string, LinkTable>();

function platformTable(link: JsonFile<LinkTable>): LinkTable {
  const table = platformTables.get(link.file) ?? readJsonFile(link);
  platformTables.set(link.file, table);
  return table;
}

/** Gives the binding as bytes, which the threads and processes on its way need not rebuild. */
export default function convertTask(task: ConvertTask): Uint8Array {
  const { source, platformLinks, dependencyLinks, ...rest } = task;
  const links = [...platformLinks.map(platformTable), ...dependencyLinks.map(readJsonFile)];
  const options = { ...rest, platform, links };
  return serialize(
    typeof source === "string"
      ? convertPlatform(source, options)
      : convert(readJsonFile(source), options),
  );
}
