import { join } from "node:path";
import type { PackageResult } from "../../../pipeline/run/run-result.js";
import { type Bench, note, root } from "../bench.js";
import { cacheOfDownloads } from "../corpus.js";
import { failures, type Figure, timeRatio } from "../figure.js";
import { binderyRun, time } from "../measure.js";
import { npm } from "../npm.js";

/** The commit of version 0.1.0. */
const released = "1bf84a3";

export async function compileTime(bench: Bench): Promise<Figure[]> {
  note(`Building ${released}.`);
  const checkout = bench.folder("released");
  const archive = join(bench.folder("archive"), "released.tar");
  await time("git", ["archive", "--output", archive, released], { cwd: root });
  await time("tar", ["-xf", archive], { cwd: checkout });
  await npm(checkout, "ci");

  const runFrom = async (from: string): ReturnType<typeof binderyRun> =>
    binderyRun(bench, {
      manifest: bench.manifestFile,
      repo: bench.folder("repo"),
      cache: await cacheOfDownloads(bench),
      verify: "dotnet",
      checkout: from,
    });
  const [{ result: now }, { result: before }] = [await runFrom(root), await runFrom(checkout)];
  const compiling = (results: PackageResult[]): { seconds: number } => ({
    seconds: results.reduce((sum, { timings }) => sum + (timings.verify ?? 0), 0),
  });
  const ratio = (part: "platform" | "packages"): Figure =>
    timeRatio(
      `compiling the ${part}, against ${released}`,
      compiling(now[part]),
      compiling(before[part]),
      0.5,
    );
  return [ratio("platform"), ratio("packages"), failures(now), failures(before)];
}
