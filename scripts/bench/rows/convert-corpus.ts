import { availableParallelism } from "node:os";
import { join } from "node:path";
import pLimit from "p-limit";
import { type Bench, note, root } from "../bench.js";
import { corpusTypings, firstNight } from "../corpus.js";
import { failures, type Figure, timeRatio } from "../figure.js";
import { node } from "../measure.js";
import { writeTscProject } from "../tsc-project.js";

const tsc = join(root, "node_modules/typescript/bin/tsc");

export async function convertCorpus(bench: Bench): Promise<Figure[]> {
  const projects = (await corpusTypings(bench)).map((typings) => {
    const folder = bench.folder("tsc");
    writeTscProject(folder, typings);
    return folder;
  });
  const ours = await firstNight(bench);

  note("Checking each package with tsc.");
  const started = performance.now();
  // On every core, like Bindery. Exit code 2 means that tsc finished, and found type errors.
  const checks = await pLimit(availableParallelism()).map(projects, (cwd) =>
    node(bench, [tsc, "--noEmit"], { cwd, accepts: (code) => code === 2 }),
  );
  const theirs = {
    seconds: (performance.now() - started) / 1000,
    cpuSeconds: checks.reduce((sum, { cpuSeconds }) => sum + cpuSeconds, 0),
  };
  return [
    timeRatio(`${projects.length} packages, against tsc`, ours, theirs, 1),
    failures(ours.result),
  ];
}
