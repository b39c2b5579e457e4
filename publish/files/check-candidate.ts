import semver from "semver";
import { BindingError } from "../errors.js";
import { isGeneratedPath } from "./layout.js";
import type { Candidate } from "../model/request.js";

/** Rejects unsafe names. They go into paths, branch names and XML that Femto reads unescaped. */
export function checkCandidate({ binding, npm }: Candidate): void {
  const { nuget = [] } = binding;
  for (const { version } of nuget)
    if (!/^\d[\w.-]*$/.test(version)) refuse(version, "is not a NuGet version");
  for (const id of [binding.id, ...binding.references, ...nuget.map((each) => each.id)]) {
    if (id.length > 100 || !/^\w+([.-]\w+)*$/.test(id)) {
      refuse(id, "is not a NuGet ID: up to 100 letters and digits, joined by dots or hyphens");
    }
  }
  if (!/^(@[\w.~-]+\/)?[\w.~-]+$/.test(npm.name)) refuse(npm.name, "is not an npm package name");
  if (/\s/.test(npm.version) || !semver.valid(npm.version)) refuse(npm.version, "is not a version");
  if (semver.validRange(npm.range) === null) refuse(npm.range, "is not a range of versions");

  if (binding.files.length === 0) refuse(binding.id, "has no F# files");
  const seen = new Set<string>();
  for (const { name } of binding.files) {
    if (!name.endsWith(".fs") || !isGeneratedPath(name)) {
      refuse(name, "cannot be the name of a generated F# file");
    }
    if (seen.has(name.toLowerCase())) refuse(name, "names two files where letter case is ignored");
    seen.add(name.toLowerCase());
  }
}

function refuse(value: string, problem: string): never {
  throw new BindingError(`${JSON.stringify(value)} ${problem}.`);
}
