// @module-tag integration
import { chmod, readdir, readFile, truncate } from "node:fs/promises";
import { join } from "node:path";
import { afterAll, afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { workerLimits } from "../../pipeline/build/time-limit.js";
import { formatDiagnostic } from "../../converter/verify/diagnostics.js";
import { createVerifier } from "../../converter/verify/verify.js";
import { dotnetTest, hasDotnet } from "../support/dotnet.js";
import { exec } from "../support/exec.js";
import { scratchDirectory } from "../support/files.js";

const origin = (path, line) => ({ path, file: "/shapes@1.0.0/index.d.ts", line });

function project(id, lines, references = []) {
  const text = [`namespace rec ${id}`, "open Fable.Core", ...lines, ""].join("\n");
  const spans = [
    { line: 3, origin: origin("Shape", 10) },
    { line: 5, origin: origin("Shape.area", 12) },
  ];
  return { id, references, files: [{ name: `${id}.fs`, text, spans }] };
}

const shape = (id, type, references?) =>
  project(
    id,
    ["type Shape =", "    abstract name: string", `    abstract area: ${type}`],
    references,
  );

const base = { ...shape("Base", "U2<float, string>"), shared: true };
const middle = shape("Middle", "Base.Shape", ["Base"]);
const top = shape("Top", "Middle.Shape * Base.Shape", ["Middle"]);

const cache = await scratchDirectory();
const verifiers = {
  fable: await createVerifier("fable", cache),
  dotnet: hasDotnet ? await createVerifier("dotnet", cache) : undefined,
};
afterAll(() => Promise.all(Object.values(verifiers).map((verifier) => verifier?.close())));
afterEach(() => vi.unstubAllEnvs());

describe.each(["fable", "dotnet"])("%s", (name) => {
  const it = name === "dotnet" ? dotnetTest : test;
  const verify = (...args) => verifiers[name].verify(...args);

  it("accepts a binding with indirect references, and remembers that", async () => {
    expect(await verify(top, [middle, base])).toEqual({ errors: [], warnings: [], cached: false });
    expect(await verify(top, [base, middle])).toEqual({ errors: [], warnings: [], cached: true });
  });

  it("traces an error to its TypeScript declaration, and does not see unreferenced bindings", async () => {
    const { errors } = await verify(shape("Lone", "Base.Shape"), [base]);
    expect(errors.map(formatDiagnostic)).toEqual([
      [
        "Lone.fs(5,20): error FS0039: The namespace or module 'Base' is not defined.",
        "  F#: abstract area: Base.Shape",
        "  from Shape.area at shapes@1.0.0/index.d.ts:12",
      ].join("\n"),
    ]);
  });

  it("judges an unchanged binding again when its reference changes", async () => {
    await verify(top, [middle, base]);
    const renamed = project("Middle", ["type Figure = interface end"], ["Base"]);
    const { errors } = await verify(top, [renamed, base]);
    expect(errors[0]).toMatchObject({ code: "FS0039", position: { file: "Top.fs", line: 5 } });
  });

  it("blames a reference that does not compile", async () => {
    const { errors } = await verify(middle, [shape("Base", "Missing")]);
    expect(errors).toMatchObject([{ message: expect.stringContaining("Base does not compile") }]);
  });

  it("does not warn of an imported member's unused parameters", async () => {
    const imports = project("Imports", [
      "type Exports =",
      '    [<Import("area", "shapes")>]',
      "    static member area(radius: float) : float = jsNative",
    ]);
    expect(await verify(imports)).toMatchObject({ errors: [], warnings: [] });
  });

  it("reports warnings, also from the cache", async () => {
    const warns = project("Warns", ["module M =", "    let f x = match x with Some y -> y"]);
    for (const cached of [false, true]) {
      const warnings = [{ code: "FS0025", origin: origin("Shape", 10) }];
      expect(await verify(warns)).toMatchObject({ errors: [], warnings, cached });
    }
  });
});

test("Fable's own rules count", async () => {
  const lines = [
    "module M =",
    "    let f () = System.Diagnostics.Tracing.EventSource.GetSources()",
  ];
  const { errors } = await verifiers.fable.verify(project("Unsupported", lines));
  expect(errors).toMatchObject([{ code: "FABLE", position: { line: 4 } }]);
});

dotnetTest("a compiler that dies without a message has not accepted the binding", async () => {
  const broken = await scratchDirectory({ dotnet: "#!/bin/sh\nkill -ABRT $$\n" });
  await chmod(join(broken, "dotnet"), 0o755);
  // A verifier of its own has no compiler running yet.
  const { verify, close } = await createVerifier("dotnet", cache);
  onTestFinished(close);
  vi.stubEnv("PATH", broken);
  expect((await verify(shape("Interrupted", "int"))).errors).toMatchObject([{ code: "CRASH" }]);
  vi.unstubAllEnvs();
  expect((await verify(shape("Later", "int"))).errors).toEqual([]);
});

dotnetTest("two runs that want one assembly at once both get it, from one compiler", async () => {
  const runs = await Promise.all([1, 2].map(() => createVerifier("dotnet", cache)));
  onTestFinished(() => Promise.all(runs.map(({ close }) => close())));
  const real = (await exec("sh", ["-c", "command -v dotnet"])).trim();
  const counting = await scratchDirectory({
    dotnet: `#!/bin/sh\necho started >> "$0.log"\nexec "${real}" "$@"\n`,
  });
  await chmod(join(counting, "dotnet"), 0o755);
  // The server is built by now, so each start is a compiler.
  await verifiers.dotnet.verify(base);
  vi.stubEnv("PATH", counting);
  const verdicts = await Promise.all(runs.map(({ verify }) => verify(shape("Wanted", "int"))));
  expect(verdicts).toMatchObject([{ errors: [] }, { errors: [] }]);
  expect(await readFile(join(counting, "dotnet.log"), "utf8")).toBe("started\n");
});

dotnetTest(".NET checks XML docs", async () => {
  const documented = project("Docs", [
    "/// <summary>a < b</summary>",
    "type Shape = interface end",
  ]);
  expect((await verifiers.dotnet.verify(documented)).warnings).toMatchObject([{ code: "FS3390" }]);
});

const hurried = { ...workerLimits("Compiling"), seconds: 0.02 };
const stopped = [{ code: "LIMIT", message: expect.stringContaining("BINDERY_COMPILE_TIME_LIMIT") }];

test("Fable is stopped at the time limit", async () => {
  const { verify, close } = await createVerifier("fable", await scratchDirectory(), {
    limits: hurried,
  });
  expect((await verify(base).finally(close)).errors).toMatchObject(stopped);
});

dotnetTest(
  ".NET goes on after a time limit, and compiles a reference again only if it is damaged",
  async () => {
    const own = await scratchDirectory();
    const assemblies = async () =>
      (await readdir(own, { recursive: true })).filter((path) => path.endsWith("Base.dll"));
    async function verifyAnew(binding) {
      const { verify, close } = await createVerifier("dotnet", own);
      return verify(binding, [base]).finally(close);
    }
    const limits = { ...hurried };
    const first = await createVerifier("dotnet", own, { limits });
    onTestFinished(first.close);
    expect((await first.verify(shape("Slow", "int"))).errors).toMatchObject(stopped);
    limits.seconds = 3600;
    expect((await first.verify(middle, [base])).errors).toEqual([]);

    const [assembly] = await assemblies();
    await truncate(join(own, assembly), 600);
    const other = shape("Other", "Base.Shape", ["Base"]);
    expect((await verifyAnew(other)).errors).toEqual([]);
    expect(await assemblies()).toEqual([assembly]);
  },
);

dotnetTest(".NET is stopped at its memory limit, and goes on with the next binding", async () => {
  const sdkLimits = { ...workerLimits("Compiling", "compileBytes"), bytes: 160 * 2 ** 20 };
  const { verify, close } = await createVerifier("dotnet", cache, { sdkLimits });
  onTestFinished(close);
  const parameters = Array.from({ length: 200 }, (_, at) => `?p${at}: int`).join(" * ");
  const types = Array.from(
    { length: 1500 },
    (_, at) => `type T${at} = abstract f: ${parameters} -> unit`,
  );
  const files = [{ name: "Huge.fs", text: `module Huge\n${types.join("\n")}\n`, spans: [] }];
  expect((await verify({ id: "Huge", files, references: [] })).errors).toMatchObject([
    { code: "LIMIT", message: expect.stringContaining("BINDERY_COMPILE_MEMORY_LIMIT") },
  ]);
  expect((await verify(shape("Small", "int"))).errors).toEqual([]);
});

test("missing and circular references are refused", async () => {
  const { verify } = verifiers.fable;
  await expect(verify(top, [middle])).rejects.toThrow("Middle references Base");
  await expect(verify(middle, [shape("Base", "int", ["Middle"])])).rejects.toThrow("each other");
});

test("without an SDK, auto is Fable and dotnet is refused", async () => {
  vi.stubEnv("PATH", await scratchDirectory());
  expect((await createVerifier("auto", cache)).name).toBe("fable");
  await expect(createVerifier("dotnet", cache)).rejects.toThrow("No .NET SDK");
});
