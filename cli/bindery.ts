#!/usr/bin/env node
import { Command } from "commander";
import { version } from "../pipeline/installation.js";
import { runProgram } from "./run-program.js";

const commands: Record<string, () => Promise<(program: Command) => void>> = {
  run: async () => (await import("./commands/run.js")).registerRunCommand,
  install: async () => (await import("./commands/install.js")).registerInstallCommand,
  plan: async () => (await import("./commands/stages.js")).registerPlanCommand,
  shard: async () => (await import("./commands/stages.js")).registerShardCommand,
  publish: async () => (await import("./commands/stages.js")).registerPublishCommand,
  convert: async () => (await import("./commands/convert.js")).registerConvertCommand,
  diff: async () => (await import("./commands/diff.js")).registerDiffCommand,
  explain: async () => (await import("./commands/explain.js")).registerExplainCommand,
  examples: async () => (await import("./commands/examples.js")).registerExamplesCommand,
  site: async () => (await import("./commands/site.js")).registerSiteCommand,
  add: async () => (await import("./commands/add.js")).registerAddCommand,
  check: async () => (await import("./commands/check.js")).registerCheckCommand,
};

const program = new Command("bindery")
  .description("Keeps a monorepo of F# bindings for Fable in step with npm.")
  .version(version)
  .showHelpAfterError("Add --help to see the usage.")
  .exitOverride();

// A command loads only its own code. Help and suggestions need them all.
const all = Object.entries(commands);
const named = all.filter(([name]) => name === process.argv[2]);
for (const [, load] of named.length > 0 ? named : all) (await load())(program);

await runProgram(program);
