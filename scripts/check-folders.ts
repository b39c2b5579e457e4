// `npm run lint:folders`. A folder's listing should read as its table of contents, so it fails when
// one holds too many files. It counts what git tracks or would add, and not subfolders.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { groupBy } from "../common/collections.js";

const maxFiles = 20;

const listing = execFileSync("git", [
  "ls-files",
  "-z",
  "--cached",
  "--others",
  "--exclude-standard",
]);
const files = listing.toString().split("\0").filter(existsSync);

for (const [folder, { length }] of groupBy(files, (path) => posix.dirname(path))) {
  if (length <= maxFiles) continue;
  console.error(`${folder}/ holds ${length} files. Sort them into folders of at most ${maxFiles}.`);
  process.exitCode = 1;
}
