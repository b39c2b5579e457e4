// Releases each version that the feed lacks, so the next run makes up for one that was missed.
// Packing and pushing are separate jobs, so that no build can get a key.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";
import { openFeed, push } from "./feed.mjs";
import { dotnet, inOrder, projectOf, readBindings, setOutput, stop } from "./monorepo.mjs";

const [command, folder] = process.argv.slice(2);
if (!["pack", "push"].includes(command) || !folder) {
  stop("Usage: node .github/bindings/release.mjs pack|push <folder for the packages>");
}
const named = process.env.NUGET_SOURCE || "https://api.nuget.org/v3/index.json";
const source = /^https?:/.test(named) ? named : resolve(named);

const bindings = readBindings();
const released = new Map();
if (bindings.length > 0) {
  const versionsOf = await openFeed(source);
  for (const { id } of bindings) released.set(id, await versionsOf(id));
}
const missing = bindings.filter(
  ({ id, version }) => !released.get(id)?.includes(version.toLowerCase()),
);

if (command === "pack") packMissing();
else pushMissing();

function packMissing() {
  bindings.forEach(warnIfBehind);
  if (missing.length > 0) setOutput("missing");
  inOrder(missing, "Packed", (binding) =>
    dotnet("pack", projectOf(binding), "--configuration", "Release", "--output", folder),
  );
}

/** After a revert, the feed's users still get the version that was taken back. */
function warnIfBehind({ id, version }) {
  const compare = new Intl.Collator("en", { numeric: true }).compare;
  const latest = released
    .get(id)
    ?.filter((each) => !each.includes("-"))
    .sort(compare)
    .at(-1);
  if (latest === undefined || compare(latest, version) <= 0) return;
  const text = `${id} is ${version} here, but the feed has ${latest}. After a revert, Bindery's next pull request for it has a later version.`;
  process.stdout.write(`${process.env.GITHUB_ACTIONS ? "::warning::" : "warning: "}${text}\n`);
}

function pushMissing() {
  let [pushed, isLimited] = [0, false];
  inOrder(missing, "Pushed", ({ id, version }) => {
    const file = join(folder, `${id}.${version}.nupkg`);
    if (!existsSync(file)) return false;
    const answer = isLimited ? "limited" : push(file, source, released.get(id) !== undefined);
    if (answer === "pushed") pushed++;
    isLimited = answer === "limited";
    return (
      { pushed: true, duplicate: "The feed already has", limited: "Postponed" }[answer] ?? false
    );
  });
  if (!isLimited) return;
  process.stdout.write("The feed's limit on pushes is reached. A run in an hour pushes more.\n");
  // A run that got nowhere must not start another, which could go on for ever.
  if (pushed > 0 && process.env.GITHUB_OUTPUT) setOutput("postponed");
  else process.exitCode = 1;
}
