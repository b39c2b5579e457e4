import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { exec } from "../support/exec.js";
import { scratchDirectory } from "../support/files.js";
import { actions, candidate, statuses, workspace } from "./fixtures.js";

const chalk = (version = "3.0.0") => candidate("Chalk", { version });
const branch = "bindery/Bindery.Chalk";

async function remote() {
  const server = await workspace(await scratchDirectory());
  await server.git("init", "--bare", "--initial-branch=trunk");
  const url = pathToFileURL(server.path).href;
  async function clone() {
    const person = await workspace(await scratchDirectory());
    await person.git("clone", url, ".");
    return person;
  }
  return { server, url, clone };
}

test.concurrent(
  "a remote gets the monorepo and its branches, and loses them once merged",
  async () => {
    const { server, url, clone } = await remote();
    await server.plan([chalk()], {}, url);
    expect(await server.refs()).toEqual([]);

    const first = await server.run([chalk()], {}, url);
    expect(await server.branches()).toEqual([branch, "trunk"]);
    expect(actions(await server.run([chalk()], {}, url))).toEqual({ [branch]: "keep" });
    expect(actions(await server.run([chalk("4.0.0")], {}, url))).toEqual({ [branch]: "replace" });

    const person = await clone();
    await exec("sh", ["-c", first.pullRequests[0]!.mergeCommand], { cwd: person.path });
    await person.git("push");
    expect(statuses(await server.run([chalk("4.0.0")], {}, url))).toEqual({ chalk: "unchanged" });
    expect(await server.branches()).toEqual(["trunk"]);
  },
);

test.concurrent(
  "a commit that is pushed during a run is not overwritten, then or later",
  async () => {
    const { server, url, clone } = await remote();
    await server.run([chalk()], {}, url);
    const plan = await server.plan([chalk("4.0.0"), candidate("Uuid")], {}, url);
    const person = await clone();
    await person.git("switch", branch);
    await person.commit({ "bindings/Bindery.Chalk/Extensions.fs": "module Extra\n" });
    await person.git("push");

    expect(statuses(await plan.apply())).toEqual({ chalk: "failed", uuid: "new" });
    expect(actions(await server.run([chalk("4.0.0")], {}, url))).toEqual({ [branch]: "hold" });
    expect(await server.git("rev-parse", branch)).toBe(await person.git("rev-parse", "HEAD"));
  },
);

test.concurrent("a bare repository can also be named by its path", async () => {
  const { server } = await remote();
  await server.run([chalk()]);
  expect(await server.branches()).toEqual([branch, "trunk"]);
});

test.concurrent("a URL that leads nowhere or holds a password gets a clear error", async () => {
  const repo = await workspace();
  const missing = pathToFileURL(join(repo.path, "missing")).href;
  await expect(repo.plan([], {}, missing)).rejects.toThrow(`Cannot clone ${missing}`);

  const withPassword = missing.replace("file://", "file://ada:secret@");
  await expect(repo.plan([], {}, withPassword)).rejects.toThrow(/^(?!.*secret).*credentials/s);
});
