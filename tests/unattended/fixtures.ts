import { chmod } from "node:fs/promises";
import { join } from "node:path";
import { run } from "../../index.js";
import { workspace } from "../publish/fixtures.js";
import { exec } from "../support/exec.js";
import { scratchDirectory } from "../support/files.js";
import "../night/one-core.mjs";

export async function manifestFile(text: string) {
  return join(await scratchDirectory({ "m.yaml": text }), "m.yaml");
}

/** A local monorepo, and whole runs on it that compile nothing. */
export async function monorepo() {
  const repo = await workspace();
  const night = async (manifest: string, more = {}) =>
    run({ manifest: await manifestFile(manifest), repo: repo.path, verify: "none", ...more });
  return {
    ...repo,
    night,
    async mergedNight(manifest: string) {
      const result = await night(manifest);
      for (const { branch } of result.pullRequests) await repo.merge(branch);
      return result;
    },
    show: (part: string, file: string, ref = "main") =>
      repo.git("show", `${ref}:bindings/Bindery.${part}/${file}`),
  };
}

/** A folder for the PATH, with a `dotnet` whose `pack` zips the binding's files and compiles nothing. */
export async function quickPacker() {
  const real = (await exec("sh", ["-c", "command -v dotnet || true"])).trim();
  const bin = await scratchDirectory({
    dotnet: `#!/bin/sh
[ "$1" = pack ] || exec "${real}" "$@"
folder=$(dirname "$2") && id=$(basename "$folder")
for out; do :; done
version=$(sed -n 's/^  "version": "\\(.*\\)",/\\1/p' "$folder/binding.json")
nuspec="<package><metadata><id>$id</id><version>$version</version></metadata></package>"
mkdir -p "$out"
git archive --add-virtual-file="$id.nuspec:$nuspec" --format=zip -o "$out/$id.$version.nupkg" "HEAD:$folder"
`,
  });
  await chmod(join(bin, "dotnet"), 0o755);
  return bin;
}
