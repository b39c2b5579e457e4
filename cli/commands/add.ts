import type { Command } from "commander";
import { createCrawler, CrawlError } from "../../crawler/crawler.js";
import { editManifest } from "../../manifests/manifest-editor.js";
import { ManifestError } from "../../manifests/manifest-error.js";
import { releaseCutoff } from "../../manifests/manifest.js";
import { specProblem, splitSpec } from "../../manifests/package-spec.js";

export function registerAddCommand(program: Command): void {
  program
    .command("add")
    .description("check that packages have typings, and add them to a manifest")
    .argument("<spec...>", "a package's name, or name@range")
    .option("--manifest <path>", "a manifest file, or a folder of them", "manifests")
    .action(async (specs: string[], options: { manifest: string }, command: Command) => {
      const problems = specs.flatMap((spec) => specProblem(splitSpec(spec)) ?? []);
      if (problems.length > 0) command.error(problems.join("\n"), { exitCode: 2 });
      await addPackages(specs, options.manifest);
    });
}

async function addPackages(specs: string[], path: string): Promise<void> {
  const editor = await editManifest(path);
  const crawler = createCrawler({ cwd: process.cwd(), before: releaseCutoff(editor.manifest) });

  for (const spec of specs) {
    const { name, range } = splitSpec(spec);
    const listed = editor.manifest.packages.find((entry) => entry.name === name);
    if (listed) {
      const fix = [listed.range, "latest"].includes(range) ? "" : ` Edit it there to use ${range}.`;
      process.stdout.write(`${name}@${listed.range} is already in ${path}.${fix}\n`);
      continue;
    }
    try {
      const { typings, sources, warnings } = await crawler.crawl({ name, range });
      await editor.add(range === "latest" ? name : `${name}@${range}`);
      const holder = sources.find((source) =>
        typings.entries[0]?.file.startsWith(`/${source.name}@${source.version}/`),
      );
      const origin = !holder || holder.name === name ? "its own typings" : holder.name;
      for (const warning of warnings) process.stderr.write(`warning: ${warning}\n`);
      process.stdout.write(`Added ${name} (${typings.version}, ${origin}) to ${editor.file}.\n`);
    } catch (error) {
      if (!(error instanceof CrawlError || error instanceof ManifestError)) throw error;
      // A position would point at a line that was never written.
      const reasons = error instanceof ManifestError ? error.problems : [error];
      for (const { message } of reasons)
        process.stderr.write(`${name} was not added: ${message}\n`);
      process.exitCode = 1;
    }
  }
}
