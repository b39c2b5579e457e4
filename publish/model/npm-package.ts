import semver from "semver";
import { runtimeName } from "../../common/types-packages.js";
import type { Measures } from "../../converter/model/binding.js";
import type { NpmFacts } from "./request.js";

/**
 * What an app has to install. The values that `@types/ms` declares are imported from `ms`, whose
 * major and minor version it shares. Typings without values import nothing, and stand for themselves.
 */
export function packageToInstall({
  npm: { name, version, range },
  binding,
}: {
  npm: Pick<NpmFacts, "name" | "version" | "range">;
  binding: { measures: Measures };
}): Pick<NpmFacts, "name" | "range"> {
  if (runtimeName(name) === name || binding.measures.values.kept === 0) return { name, range };
  return { name: runtimeName(name), range: `^${semver.major(version)}.${semver.minor(version)}.0` };
}
