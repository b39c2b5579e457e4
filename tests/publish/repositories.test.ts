import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RepositoryError } from "../../publish/publish.js";
import { exec } from "../support/exec.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { candidate, statuses, workspace } from "./fixtures.js";

const chalk = candidate("Chalk");
const branch = "bindery/Bindery.Chalk";

async function existing(...init: string[]) {
  const repo = await workspace(await scratchDirectory());
  await repo.git("init", ...init);
  return repo;
}

test.concurrent(
  "an existing repository keeps its files, its branch name and its uncommitted work",
  async () => {
    const repo = await existing("--initial-branch=trunk");
    await repo.commit({ "README.md": "Ours.\n", ".gitignore": "*.log\n", "app.txt": "one\n" });
    await writeFiles(repo.path, { "app.txt": "two\n", "staged.txt": "" });
    await repo.git("add", "staged.txt");
    await repo.git("config", "merge.autoStash", "true");
    await repo.git("config", "merge.verifySignatures", "true");
    const status = await repo.git("status", "--porcelain", "--branch");

    expect(await repo.run([chalk])).toMatchObject({ created: true, defaultBranch: "trunk" });
    expect(await repo.git("status", "--porcelain", "--branch")).toBe(status);
    expect(await repo.lines("diff", "--name-only", "--diff-filter=a", "trunk^", "trunk")).toEqual(
      [],
    );
    expect(await readFile(join(repo.path, "bindings/.gitignore"), "utf8")).toContain("obj/");
    expect((await repo.run([chalk])).created).toBe(false);
  },
);

test.concurrent("creating the monorepo refuses to overwrite an untracked file", async () => {
  const repo = await existing();
  await writeFiles(repo.path, { "README.md": "A draft.\n" });
  await expect(repo.run([chalk])).rejects.toThrow(/README.md/);
  expect(await readFile(join(repo.path, "README.md"), "utf8")).toBe("A draft.\n");
});

test.concurrent.each(["--initial-branch=develop", "--object-format=sha256"])(
  "an empty repository made with %s works",
  async (option) => {
    const repo = await existing(option);
    await repo.publish([chalk]);
    expect(statuses(await repo.run([chalk]))).toEqual({ chalk: "unchanged" });
    expect(await repo.branches()).toHaveLength(1);
    expect(await repo.git("status", "--porcelain")).toBe("");
  },
);

test.concurrent(
  "main is preferred to the checked-out branch, unless git's configuration says otherwise",
  async () => {
    const repo = await existing("--initial-branch=main");
    await repo.commit({ "app.txt": "" });
    await repo.git("switch", "--create", "feature");
    expect((await repo.run([chalk])).defaultBranch).toBe("main");
    expect(await repo.lines("ls-files")).toEqual(["app.txt"]);

    await repo.git("config", "bindery.defaultBranch", "feature");
    expect((await repo.plan([chalk])).defaultBranch).toBe("feature");
  },
);

test.concurrent(
  "a new folder inside another repository becomes a repository of its own",
  async () => {
    const outer = await existing();
    await outer.commit({ "src/app.txt": "" });
    const before = await outer.refs();
    const inner = await workspace(join(outer.path, "Ada's bindings"));
    const { pullRequests } = await inner.run([chalk]);
    expect(await inner.branches()).toEqual([branch, "main"]);
    expect(await outer.refs()).toEqual(before);

    await exec("sh", ["-c", pullRequests[0]!.mergeCommand]);
    expect(statuses(await inner.plan([chalk]))).toEqual({ chalk: "unchanged" });

    for (const folder of ["src", ".git/refs"]) {
      await expect(outer.plan([chalk], {}, join(outer.path, folder))).rejects.toThrow(
        /lies inside/,
      );
    }
  },
);

test.concurrent("a folder with other content, or a file, is refused", async () => {
  const repo = await workspace(await scratchDirectory({ "notes.txt": "" }));
  await expect(repo.plan([chalk])).rejects.toThrow(/is not empty and is not a git repository/);
  await expect(repo.plan([chalk], {}, join(repo.path, "notes.txt"))).rejects.toThrow(
    RepositoryError,
  );
});
