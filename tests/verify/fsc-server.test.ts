// @module-tag integration
import { randomUUID } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, vi } from "vitest";
import { defaultCacheDirectory } from "../../common/cache/cache.js";
import { fscOptions } from "../../converter/verify/dotnet/dotnet-compiler.js";
import { restoreReferences } from "../../converter/verify/dotnet/dotnet-references.js";
import { findSdk, runDotnet } from "../../converter/verify/dotnet/dotnet-sdk.js";
import { parseFscOutput } from "../../converter/verify/dotnet/fsc-output.js";
import { endOfAnswer } from "../../converter/verify/dotnet/fsc-server-source.js";
import { openFsc } from "../../converter/verify/dotnet/open-fsc.js";
import { createVerifier } from "../../converter/verify/verify.js";
import { bindery } from "../support/bindery.js";
import { dotnetTest } from "../support/dotnet.js";
import { scratchDirectory, writeFiles } from "../support/files.js";

const cases = [
  {
    codes: ["FS3390", "FS0025"],
    // The discarded value's warning is turned off here, and the unused one's by default.
    text: `#nowarn "20"
/// <summary>a < b</summary>
let größe x unused = match x with Some y -> y
let discards () = (1; 2)`,
  },
  { codes: ["FS0039", "FS0001"], text: `let a = Strin.length\nlet b: int = "é"` },
  // Found only while the assembly is written.
  {
    codes: ["FS2014"],
    text: `type T() =\n  [<CompiledName "M">]\n  member _.A() = 1\n  [<CompiledName "M">]\n  member _.B() = 2`,
  },
  { codes: [], text: "let a = 1" },
];

dotnetTest("a server says what fsc says, one compilation after another", async () => {
  const sdk = await findSdk();
  const cache = join(defaultCacheDirectory(), "dotnet");
  const references = await restoreReferences(cache);
  const closing = new AbortController();
  onTestFinished(() => closing.abort());
  const server = await openFsc({
    sdk,
    directory: cache,
    netstandard: references[0],
    signal: closing.signal,
    onWarning: expect.unreachable,
  });

  for (const { codes, text } of cases) {
    const folder = await scratchDirectory({ "Case é.fs": `module Case\n${text}\n` });
    const args = [
      ...fscOptions,
      ...references.map((dll) => `-r:${dll}`),
      `--out:${join(folder, "Case.dll")}`,
      join(folder, "Case é.fs"),
    ];
    await writeFiles(folder, { "fsc.rsp": args.join("\n") });
    const answer = await server(join(folder, "fsc.rsp"));
    expect(answer.output).toContain(endOfAnswer);
    if (codes.length === 0) expect(await readdir(folder)).toContain("Case.dll");

    const messages = parseFscOutput(answer.output, ["Case é.fs"]);
    expect(messages.map(({ code }) => code).sort()).toEqual(codes.toSorted());
    const alone = await runDotnet([sdk.fsc, "@fsc.rsp"], folder);
    expect(messages).toEqual(parseFscOutput(alone.output, ["Case é.fs"]));
  }
});

dotnetTest(
  "a server runs a copy of the compiler with all shortcuts, and mends that copy",
  async () => {
    const cache = await scratchDirectory();
    async function verifyAnew(id) {
      const { verify, close } = await createVerifier("dotnet", cache);
      const files = [{ name: `${id}.fs`, text: `module ${id}\nlet a = 1\n`, spans: [] }];
      expect((await verify({ id, files, references: [] }).finally(close)).errors).toEqual([]);
    }
    await verifyAnew("First");
    const name = (await readdir(join(cache, "dotnet"))).find((each) =>
      each.endsWith(".compiler.dll"),
    );
    const path = join(cache, "dotnet", name);
    const copy = await readFile(path);
    const original = await readFile(join((await findSdk()).fsc, "../FSharp.Compiler.Service.dll"));
    const changed = copy.filter((byte, at) => byte !== original[at]);
    const [ret, ldloc2, pop, ldarg2, nop] = [0x2a, 0x08, 0x26, 0x04, 0x00];
    expect(new Set(changed)).toEqual(new Set([ret, ldloc2, pop, ldarg2, nop]));

    await writeFile(path, copy.subarray(0, 1000));
    await verifyAnew("Second");
    expect((await readFile(path)).equals(copy)).toBe(true);
  },
);

dotnetTest("code that a shortcut cannot compile goes to the original compiler", async () => {
  const { verify, close } = await createVerifier("dotnet", defaultCacheDirectory());
  onTestFinished(close);
  // Otherwise .NET runs the compiler's precompiled code until a method has been called often.
  vi.stubEnv("DOTNET_ReadyToRun", "0");
  onTestFinished(() => void vi.unstubAllEnvs());
  const text = `module Free
// No earlier verdict may answer: ${randomUUID()}
type Lists() =
    member this.Empty() = this.Length []
    member _.Length items = List.length items
`;
  const files = [{ name: "Free.fs", text, spans: [] }];
  expect((await verify({ id: "Free", files, references: [] })).errors).toEqual([]);
});

dotnetTest("a server that does not build gives a warning with fsc's error", async () => {
  const directory = await scratchDirectory();
  const warnings = [];
  await openFsc({
    sdk: await findSdk(),
    directory,
    netstandard: join(directory, "missing.dll"),
    signal: new AbortController().signal,
    onWarning: (warning) => warnings.push(warning),
  });
  expect(warnings).toEqual([
    expect.stringMatching(/starts again for each binding.*does not build.*FS\d+: .*missing\.dll/),
  ]);
});

dotnetTest("without a server, bindings are still judged, and there is one warning", async () => {
  const cache = join(await scratchDirectory(), `a${delimiter}b`);
  const warnings = [];
  const { verify, close } = await createVerifier("dotnet", cache, {
    onWarning: (warning) => warnings.push(warning),
  });
  onTestFinished(close);
  const errorsIn = async (id, code) => {
    const files = [{ name: `${id}.fs`, text: `module ${id}\n${code}\n`, spans: [] }];
    return (await verify({ id, files, references: [] })).errors.map(({ code }) => code);
  };
  expect(await errorsIn("Good", "let a = 1")).toEqual([]);
  expect(await errorsIn("Bad", "let a = b")).toEqual(["FS0039"]);
  expect(warnings).toEqual([expect.stringContaining(`that path has a "${delimiter}"`)]);
});

dotnetTest("the command line shows that warning", async () => {
  const cwd = await scratchDirectory({ "one.d.ts": "export declare const one: number;" });
  const env = { BINDERY_CACHE_DIR: join(cwd, `a${delimiter}b`) };
  const args = ["convert", "./one.d.ts", "--verify", "dotnet"];
  const { code, stderr } = await bindery(args, { cwd, env });
  expect(stderr.match(/warning: The F# compiler cannot stay running/g)).toHaveLength(1);
  expect(code).toBe(0);
});
