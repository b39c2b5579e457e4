// Releases each version that the feed lacks, so the next run makes up for one that was missed.
// Packing and pushing are separate steps, so that no build can read the API key.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";
import { openFeed } from "./feed.mjs";
import { dotnet, inOrder, projectOf, readBindings, stop } from "./monorepo.mjs";

const [command, folder] = process.argv.slice(2);
if (!["pack", "push"].includes(command) || !folder) {
  stop("Usage: node .github/bindings/release.mjs pack|push <folder for the packages>");
}
const named = process.env.NUGET_SOURCE || "https://api.nuget.org/v3/index.json";
const source = /^https?:/.test(named) ? named : resolve(named);

const bindings = readBindings();
const missing = [];
if (bindings.length > 0) {
  const has = await openFeed(source);
  for (const binding of bindings) if (!(await has(binding))) missing.push(binding);
}

if (command === "pack") {
  inOrder(missing, "Packed", (binding) =>
    dotnet("pack", projectOf(binding), "--configuration", "Release", "--output", folder),
  );
} else {
  // From SDK 10.0.300, dotnet reads NUGET_API_KEY itself, so the key is in no process's arguments.
  inOrder(missing, "Pushed", ({ id, version }) => {
    const file = join(folder, `${id}.${version}.nupkg`);
    return (
      existsSync(file) && dotnet("nuget", "push", file, "--source", source, "--skip-duplicate")
    );
  });
}
