// @module-tag integration
import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { expect, test } from "vitest";
import { esModule } from "../cli/packages.js";
import { candidate, platform } from "../publish/fixtures.js";
import { builtFile } from "../support/bindery.js";
import { exec, tryExec } from "../support/exec.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { isolatedNpmEnv } from "../support/registry.js";
import { faultyRegistry } from "./registry.js";

const { url, publish } = await faultyRegistry();
const disk = await scratchDirectory();
// A mount in a namespace needs no root, and ends with the process. Many containers allow none.
const mount = 'mount -t tmpfs -o size=8m tmpfs "$0" && exec "$@"';
const launchers = {
  mount: ["unshare", "--map-root-user", "--mount", "sh", "-c", mount, disk],
  quota: ["prlimit", "--core=0"],
};
// Past a quota git is killed in the middle of a write, and cannot tidy up.
const causes = {
  mount: "ENOSPC|No space left|Out of diskspace|unable to write",
  quota: "EFBIG|killed",
};

const works = async ([command, ...args]) => (await tryExec(command, [...args, "true"])).code === 0;

test("a full disk gives an error that says so, loses nothing, and the next try succeeds", async ({
  skip,
}) => {
  const means = (await works(launchers.mount)) ? "mount" : "quota";
  const [launcher, ...flags] = launchers[means];
  if (!(await works(launchers[means]))) {
    process.stderr.write("Skipped, because neither unshare nor prlimit works: a full disk\n");
    skip();
  }
  publish(esModule("a", "1.0.0", `export const a: 1; // ${randomBytes(2 ** 16).toString("hex")}`));
  // Small as a git object, and large as a file.
  const files = [{ name: "Bindery.Es.fs", text: "// Padding.\n".repeat(2 ** 17), spans: [] }];
  const request = (sketch) => ({
    prefix: "Bindery",
    platform: platform({ binding: { files } }),
    packages: [candidate("A", sketch)],
    failures: [],
  });
  const folder = await scratchDirectory();
  const inputs = {
    registryEnv: isolatedNpmEnv(folder, url),
    first: request({}),
    second: request({ version: "4.0.0", fingerprint: "second" }),
  };
  await writeFiles(folder, { "inputs.json": JSON.stringify(inputs) });
  const script = join(import.meta.dirname, "on-small-disk.mjs");
  const args = [process.execPath, script, means, builtFile(""), disk, join(folder, "inputs.json")];
  const seen = JSON.parse(await exec(launcher, [...flags, ...args], { env: { LC_ALL: "C" } }));

  const full = (start, end = "") => ({
    error: expect.stringMatching(new RegExp(`${start}.*(${causes[means]}).*${end}`, "s")),
  });
  expect(seen).toEqual({
    ...(means === "mount"
      ? { creating: [full("git init failed"), full("git merge failed")], halfCreated: "" }
      : { creating: [full("git init failed")] }),
    created: ["new"],
    before: expect.stringContaining("bindery/Bindery.A"),
    updating: full("git fast-import failed"),
    after: seen.before,
    updated: ["new"],
    fetching: full("could not be written to the cache", "BINDERY_CACHE_DIR"),
    fetched: "1.0.0",
    made: "made",
    drafts: [],
    spooling: full("Cannot write temporary files", "TMPDIR"),
    adding: full(""),
    writing: full("Cannot write .*packages.yaml"),
    manifest: "packages: [a]",
  });
});
