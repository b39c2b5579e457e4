import { type Command, Option } from "commander";
import { platformSegments } from "../../common/binding-id.js";
import { withProgress } from "../output/progress.js";

interface InstallFlags {
  project?: string[];
  except?: string[];
  platform?: string[];
  manifest?: string;
}

export function registerInstallCommand(program: Command): void {
  program
    .command("install")
    .description("make this app's npm dependencies callable from its F# project")
    .argument("[name...]", "installed packages (default: the dependencies in package.json)")
    .option("--except <name...>", "leave these packages out")
    .option("--project <path...>", "the F# projects that get the bindings, if there are several")
    .addOption(
      new Option("--platform <part...>", "also these bindings, if no package needs them").choices(
        platformSegments.map((part) => part.toLowerCase()),
      ),
    )
    .option(
      "--manifest <path>",
      'where overrides and presets are (default: "manifests", if it exists)',
    )
    .action(installCommand);
}

async function installCommand(packages: string[], flags: InstallFlags): Promise<void> {
  const { install } = await import("../../pipeline/install/install.js");
  const { formatInstallSummary } = await import("../../pipeline/format/install-summary.js");
  const { project: projects, except, manifest } = flags;
  const platform = platformSegments.filter((part) => flags.platform?.includes(part.toLowerCase()));
  const result = await withProgress((progress) =>
    install({ packages, except, platform, projects, manifest, progress }),
  );
  process.stdout.write(formatInstallSummary(result));
  if (result.packages.some(({ status }) => status === "failed")) process.exitCode = 1;
}
