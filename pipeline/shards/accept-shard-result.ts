// A shard has read what strangers publish, so nothing in its output is taken on trust. Only files
// that the plan names are opened, and each may speak of nothing but its own binding.
import { lstat, readFile } from "node:fs/promises";
import { isDeepStrictEqual } from "node:util";
import type { NuGetReference } from "../../converter/model/binding.js";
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

/** A JavaScript string holds about twice this. */
const mostBytes = 256 * 2 ** 20;

/** The build as the shard left it, or failed if its result is missing or refused. */
export async function acceptShardResult(
  folder: string,
  plan: SavedPlan,
  shard: number,
  order: ExpectedResult,
): Promise<Build> {
  const file = resultFile(folder, shard, order.build.id);
  const failed = (error: string): Build => ({ ...order.build, error });
  const found = await lstat(file).catch(() => undefined);
  if (!found) return failed(`Shard ${shard} delivered nothing for it. That shard's log says why.`);
  try {
    if (!found.isFile() || found.size > mostBytes) {
      throw new Error("it is not a plain file of at most 256 MiB");
    }
    return toBuild(await readFile(file, "utf8"), plan, order);
  } catch (error) {
    return failed(`The result from shard ${shard} was refused: ${oneLine(messageOf(error), 300)}`);
  }
}

function toBuild(json: string, plan: SavedPlan, order: ExpectedResult): Build {
  const { plan: planId, converted, error, warnings, timings } = parseShardResult(json);
  if (planId !== plan.id) throw new Error("it belongs to another plan");
  const build = { ...order.build, error, warnings, timings };
  if (!converted) {
    if (error === undefined) throw new Error("it has neither a binding nor an error");
    return build;
  }

  const { id, references, nuget = [] } = converted.binding;
  if (id !== build.id) throw new Error(`it is for ${id}`);
  const stranger =
    references.find((other) => !order.references.includes(other)) ??
    nuget.find((each) => !order.nuget.some((known) => isDeepStrictEqual(known, each)))?.id;
  if (stranger !== undefined) throw new Error(`it references ${stranger}, which was not planned`);
  if (converted.links !== undefined && !platformIds(plan.manifest.namespace).includes(id))
    throw new Error("it has links, which only the platform publishes");
  if (!satisfiesVerify(converted.compiler, plan.verify))
    throw new Error("it was not compiled as planned");

  const files = converted.binding.files.map((file) => ({ ...file, spans: [] }));
  const binding = { ...converted.binding, files };
  const candidate = { ...converted, binding, npm: order.npm, crawl: order.crawl };
  if (error === undefined) checkCandidate(candidate);
  return { ...build, candidate };
}
