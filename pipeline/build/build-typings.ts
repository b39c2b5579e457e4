import { bindingId } from "../../common/binding-id.js";
import type { CompiledExample } from "../../converter/model/examples.js";
import type { Candidate } from "../../publish/publish.js";
import type { BuildContext } from "./build-context.js";
import { buildPackage } from "./build-package.js";
import type { Platform } from "./build-platform.js";
import type { Build } from "./build.js";
import { type LoadedTypings, prepareInput } from "./conversion-input.js";

/** Builds a package that no manifest lists, against the platform alone. Throws when that fails. */
export async function buildTypings(
  loaded: LoadedTypings,
  platform: Platform,
  context: BuildContext,
  earlierExamples?: CompiledExample[],
): Promise<Build & { candidate: Candidate }> {
  const { progress } = context.settings;
  const { name, version } = loaded.typings;
  const id = bindingId(context.prefix, name);
  const label = `${name}@${version}`;
  const build: Build = { id, name, version, label, warnings: loaded.warnings, timings: {} };
  progress.expect(1);
  const input = await prepareInput(loaded, context.tempFiles);
  await buildPackage(build, { ...input, earlierExamples }, [], platform, context);
  progress.finished(build);
  if (!build.candidate) throw new Error(`${label} gave no binding.`);
  return { ...build, candidate: build.candidate };
}
