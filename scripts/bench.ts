import { appendFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { resolve } from "node:path";
import { Argument, Command, InvalidArgumentError } from "commander";
import { messageOf } from "../common/errors.js";
import { runProgram } from "../cli/run-program.js";
import { type Bench, openBench, root } from "./bench/bench.js";
import { type Figure, formatFigures, isMissed } from "./bench/figure.js";
import { changedNight } from "./bench/rows/changed-night.js";
import { compileTime } from "./bench/rows/compile-time.js";
import { convertCorpus } from "./bench/rows/convert-corpus.js";
import { convertFile } from "./bench/rows/convert-file.js";
import { installedApp } from "./bench/rows/installed-app.js";
import { largePackage } from "./bench/rows/large-package.js";
import { manyPackages } from "./bench/rows/many-packages.js";
import { peakMemory } from "./bench/rows/peak-memory.js";
import { quietNight } from "./bench/rows/quiet-night.js";
import { verifiedRun } from "./bench/rows/verified-run.js";

const rows: Record<string, (bench: Bench) => Promise<Figure[]>> = {
  file: convertFile,
  size: largePackage,
  scale: manyPackages,
  corpus: convertCorpus,
  quiet: quietNight,
  changed: changedNight,
  memory: peakMemory,
  verified: verifiedRun,
  app: installedApp,
  compile: compileTime,
};

interface BenchFlags {
  manifest?: string;
  runs: number;
  out?: string;
  keep?: boolean;
}

async function measure(chosen: string[], flags: BenchFlags): Promise<void> {
  // npm runs a script in the package's root, wherever the user typed the command.
  const typed = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);
  function report(text: string): void {
    process.stdout.write(text);
    if (flags.out !== undefined) appendFileSync(typed(flags.out), text);
  }
  const manifest = typed(flags.manifest ?? resolve(root, "tests/packages/slice.yaml"));
  const bench = await openBench(manifest, flags.runs, flags.keep);
  const gigabytes = Math.round(totalmem() / 2 ** 30);
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model ?? "?"}, ${gigabytes} GB`;
  report(`${machine}, Node ${process.version}, ${manifest}\n`);

  for (const [name, row] of Object.entries(rows)) {
    if (chosen.length > 0 && !chosen.includes(name)) continue;
    const started = performance.now();
    try {
      const figures = await row(bench);
      const seconds = Math.round((performance.now() - started) / 1000);
      report(`\n${name}, measured in ${seconds} s\n${formatFigures(figures)}\n`);
      if (figures.some(isMissed)) process.exitCode = 1;
    } catch (error) {
      report(`\n${name} was not measured: ${messageOf(error)}\n`);
      process.exitCode = 1;
    }
  }
}

function parseRuns(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 1.");
}

await runProgram(
  new Command("npm run bench --")
    .description("Measures the built program against its targets for speed and memory.")
    .addArgument(new Argument("[rows...]", "by default all").choices(Object.keys(rows)))
    .option("--manifest <file>", "the corpus (default: tests/packages/slice.yaml)")
    .option("--runs <n>", "how often a short measurement is repeated", parseRuns, 5)
    .option("--out <file>", "also append each row to this file when it is done")
    .option("--keep", "keep the scratch folder")
    .exitOverride()
    .action(measure),
);
