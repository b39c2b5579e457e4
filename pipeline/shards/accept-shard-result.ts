// A shard has read packages from npm, which may be hostile, and the publish stage has a write
// token. So only the files that the plan names are opened, and each may describe only its own
// binding.
import { lstat, readFile } from "node:fs/promises";
import { isDeepStrictEqual } from "node:util";
import type { NuGetReference } from "../../converter/model/overrides.js";
import { checkCandidate } from "../../publish/files/check-candidate.js";
import { platformIds } from "../../publish/files/layout.js";
import { oneLine } from "../../publish/report/plain-text.js";
import type { Candidate } from "../../publish/publish.js";
import { messageOf } from "../../common/errors.js";
import type { Build } from "../build/build.js";
import { satisfiesVerify } from "../cache/reusable-results.js";
import { parseShardResult } from "./shard-result.js";
import { resultFile, type SavedPlan } from "./work-folder.js";

/** What the plan asked of a shard for one binding. */
export interface ExpectedResult extends Pick<Candidate, "npm" | "crawl"> {
  build: Build;
  /** The bindings and NuGet packages that it may reference. */
  references: string[];
  nuget: NuGetReference[];
}

/** About half of the longest string that JavaScript can hold. */
const maxBytes = 256 * 2 ** 20;

/** The build as the shard left it, or failed if its result is missing or refused. */
export async function acceptShardResult(
  folder: string,
  plan: SavedPlan,
  shard: number,
  expected: ExpectedResult,
): Promise<Build> {
  const file = resultFile(folder, shard, expected.build.id);
  const failed = (error: string): Build => ({ ...expected.build, error });
  const found = await lstat(file).catch(() => undefined);
  if (!found) return failed(`Shard ${shard} delivered nothing for it. That shard's log says why.`);
  try {
    if (!found.isFile() || found.size > maxBytes) {
      throw new Error("it is not a plain file of at most 256 MiB");
    }
    return toBuild(await readFile(file, "utf8"), plan, expected);
  } catch (error) {
    return failed(`The result from shard ${shard} was refused: ${oneLine(messageOf(error), 300)}`);
  }
}

function toBuild(json: string, plan: SavedPlan, expected: ExpectedResult): Build {
  const { plan: planId, converted, error, warnings, timings } = parseShardResult(json);
  if (planId !== plan.id) throw new Error("it belongs to another plan");
  const build = { ...expected.build, error, warnings, timings };
  if (!converted) {
    if (error === undefined) throw new Error("it has neither a binding nor an error");
    return build;
  }

  const { id, references, nuget = [] } = converted.binding;
  if (id !== build.id) throw new Error(`it is for ${id}`);
  const unplanned =
    references.find((other) => !expected.references.includes(other)) ??
    nuget.find((each) => !expected.nuget.some((known) => isDeepStrictEqual(known, each)))?.id;
  if (unplanned !== undefined) throw new Error(`it references ${unplanned}, which was not planned`);
  if (converted.links !== undefined && !platformIds(plan.manifest.namespace).includes(id))
    throw new Error("it has links, which only the platform publishes");
  if (!satisfiesVerify(converted.compiler, plan.verify))
    throw new Error("it was not compiled as planned");

  const candidate = { ...converted, npm: expected.npm, crawl: expected.crawl };
  if (error === undefined) checkCandidate(candidate);
  return { ...build, candidate };
}
