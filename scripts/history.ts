import { mkdir, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { onlyOption } from "../cli/flags.js";
import { createProgress } from "../cli/output/progress.js";
import { runProgram } from "../cli/run-program.js";
import { loadManifest } from "../manifests/load-manifest.js";
import { selectPackages } from "../pipeline/plan/select-packages.js";
import { replayHistory } from "./history/replay.js";
import { summarize } from "./history/summary.js";

interface HistoryFlags {
  only?: string[];
  out?: string;
}

const ownList = fileURLToPath(new URL("history/packages.yaml", import.meta.url));

async function replay(path: string, { only, out }: HistoryFlags): Promise<void> {
  // npm runs a script in the package's root, wherever the user typed the command.
  const typedIn = process.env.INIT_CWD ?? ".";
  const manifest = await loadManifest(resolve(typedIn, path));
  const progress = await createProgress(process.stderr);
  const packages = selectPackages(manifest, only);
  const histories = await replayHistory(packages, manifest.before ?? new Date(), progress).finally(
    progress.close,
  );
  const { text, passed } = summarize(histories);
  process.stdout.write(text);
  if (!passed) process.exitCode = 1;
  if (out === undefined) return;
  const folder = resolve(typedIn, out);
  await mkdir(folder, { recursive: true });
  for (const { id, updates } of histories)
    for (const { after, report } of updates)
      await writeFile(join(folder, `${id}-${after}.md`), report);
}

await runProgram(
  new Command("npm run history --")
    .description("Replays two years of releases, and counts the updates that became majors.")
    .argument("[manifest]", "a manifest file, or a folder of them", ownList)
    .addOption(onlyOption())
    .option("--out <dir>", "keep the report of each update")
    .exitOverride()
    .action(replay),
);
