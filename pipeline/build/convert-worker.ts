import { serialize } from "node:v8";
import type { Origin } from "../../converter/model/origin.js";
import {
  convert,
  convertPlatform,
  type ConvertOptions,
  type PlatformPart,
} from "../../converter/convert.js";
import type { LinkTable } from "../../converter/model/link-table.js";
import type { Typings } from "../../common/typings.js";
import { cached } from "../../common/collections.js";
import { loadPlatform } from "../../common/platform-typings.js";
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

/** Parsed once in each worker, since every package links to the platform. */
function platformTable(link: JsonFile<LinkTable>): LinkTable {
  return cached(platformTables, link.file, () => readJsonFile(link));
}

/**
 * Returns the binding serialized. It crosses a thread and a process on its way back, and bytes are
 * cheaper to copy than objects.
 */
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
