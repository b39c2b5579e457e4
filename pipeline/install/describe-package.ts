import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { typesName } from "../../common/types-packages.js";
import { parseListing } from "../../publish/api/listing.js";
import { unlessDamaged } from "../../publish/errors.js";
import { listingFile, reportFile } from "../../publish/files/layout.js";
import type { Platform } from "../build/build-platform.js";
import type { Build } from "../build/build.js";
import { compareSides, sideOf } from "../commands/compare.js";
import { formatComparison } from "../format/comparison.js";
import { writeText } from "../write-files.js";
import { folderOf } from "./app-folder.js";
import type { InstalledPackage } from "./install-result.js";
import type { InstalledBinding } from "./installed.js";

const linesShown = 12;

/** What became of a package. For an update it also writes the report, in the binding's new folder. */
export async function describePackage(
  app: string,
  build: Build,
  before: InstalledBinding | undefined,
  after: InstalledBinding | undefined,
  platform: Platform,
): Promise<InstalledPackage> {
  const { name, version = "", id, candidate, error, trace } = build;
  const facts = { name, version, id };
  if (error !== undefined) return { ...facts, status: "failed", problem: trace ?? error };
  if (!candidate || !after) {
    const problem = `It has no typings. If ${typesName(name)} exists, install that: npm install --save-dev ${typesName(name)}`;
    return { ...facts, status: "untyped", problem };
  }
  if (!before) return { ...facts, status: "new" };
  if (before.folder === after.folder) return { ...facts, status: "unchanged" };

  const old = join(folderOf(app, before), listingFile);
  const text = await readFile(old, "utf8").catch(() => "");
  const listing = await unlessDamaged(() => parseListing(old, text));
  if (!listing) return { ...facts, status: "updated" };
  const earlier = { ...before.candidate, id, listing };
  // An installed binding depends on its typings alone, so it keeps no former names.
  const comparison = compareSides(earlier, sideOf({ ...build, candidate }, platform), false);
  if (comparison.update.entries.length === 0 && earlier.npm.version === version)
    return { ...facts, status: "unchanged" };
  const path = join(folderOf(app, after), reportFile);
  await writeText(path, formatComparison(comparison, true));
  const lines = formatComparison(comparison, false, (_, plain) => plain).match(/.*\S.*/g) ?? [];
  const start = lines.slice(0, linesShown).join("\n");
  return { ...facts, status: "updated", report: { start, path } };
}
