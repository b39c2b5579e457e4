import { cp, mkdir, readdir, truncate } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { workerLimits } from "../../cli/pipeline/time-limit.js";
import { defaultCacheDirectory } from "../../converter/verify/cache.js";
import { createVerifier } from "../../converter/verify/verify.js";
import { dotnetTest } from "../support/dotnet.js";
import { scratchDirectory } from "../support/files.js";

const project = (id, code, references = []) => ({
  id,
  references,
  files: [{ name: `${id}.fs`, text: `module ${id}\n${code}\n`, spans: [] }],
});
const base = project("Base", "let one = 1");
const hurried = { ...workerLimits("Compiling"), seconds: 0.02 };
const stopped = [{ code: "LIMIT", message: expect.stringContaining("BINDERY_COMPILE_TIME_LIMIT") }];

async function open(choice, cache, limits) {
  const verifier = await createVerifier(choice, cache, limits);
  onTestFinished(verifier.close);
  return verifier;
}

test("Fable is stopped at the time limit", async () => {
  const { verify } = await open("fable", await scratchDirectory(), hurried);
  expect((await verify(base)).errors).toMatchObject(stopped);
});

dotnetTest(".NET is stopped at the time limit, and builds a truncated assembly again", async () => {
  // The shared cache has the compiler's server and references, which take long to make.
  const shared = join(defaultCacheDirectory(), "dotnet");
  await (await open("dotnet")).verify(base);
  const cache = await scratchDirectory();
  const root = join(cache, "dotnet");
  await mkdir(root);
  for (const name of await readdir(shared))
    if (/^(server|assemblies)-.*\.(dll|entry)$/.test(name))
      await cp(join(shared, name), join(root, name));

  const limits = { ...hurried };
  const { verify } = await open("dotnet", cache, limits);
  expect((await verify(project("Slow", "let a = 1"))).errors).toMatchObject(stopped);
  limits.seconds = 3600;
  expect((await verify(base)).errors).toEqual([]);

  const assembly = (await readdir(root, { recursive: true })).find((p) => p.endsWith("Base.dll"));
  await truncate(join(root, assembly), 600);
  const user = project("User", "let two = Base.one + 1", ["Base"]);
  expect((await (await open("dotnet", cache)).verify(user, [base])).errors).toEqual([]);
});
