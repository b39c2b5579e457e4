// @module-tag integration
import { randomUUID } from "node:crypto";
import { copyFile, readdir, rename } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { defaultCacheDirectory } from "../../common/cache/cache.js";
import { fscOptions } from "../../converter/verify/dotnet/dotnet-compiler.js";
import { restoreReferences } from "../../converter/verify/dotnet/dotnet-references.js";
import { findSdk, runDotnet } from "../../converter/verify/dotnet/dotnet-sdk.js";
import { sharedReference } from "../../converter/verify/dotnet/fsc-imports-source.js";
import { parseFscOutput } from "../../converter/verify/dotnet/fsc-output.js";
import { endOfAnswer } from "../../converter/verify/dotnet/fsc-server-source.js";
import { unfitShortcut } from "../../converter/verify/dotnet/fsc-shortcuts-source.js";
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
  // An attribute that was checked once is checked again where its name or its place differs.
  {
    codes: ["FS0501", "FS0842"],
    text: `open Fable.Core
type First() =
    [<Emit("$0")>] static member A(?size: int) = size
    [<System.ParamArray>] static member B([<System.ParamArray>] sizes: int[]) = sizes
module Inner =
    type EmitAttribute() = inherit System.Attribute()
    type Second() =
        [<Emit("$0")>] static member A(?size: int) = size`,
  },
  // Each copy of an attribute has its own texts, also beside a default and where two texts are equal.
  {
    codes: ["FS0044", "FS10001", "FS10002"],
    text: `open System.Runtime.InteropServices
type NoteAttribute(text: string, [<Optional; DefaultParameterValue "a">] by: string) = inherit System.Attribute()
type T() =
    [<System.Obsolete "first"; Note "a">] static member A = 1
    [<System.Obsolete "second"; Note "b">] static member B = 2
    [<CompilerMessage("third", 10001); Note("c", "c")>] static member C = 3
    [<CompilerMessage("fourth", 10001); Note("d", "e")>] static member D = 4
    [<CompilerMessage("fifth", 10002)>] static member E = 5
let sum = T.A + T.B + T.C + T.D + T.E`,
  },
  { codes: [], text: "let a = 1" },
];

const cache = join(defaultCacheDirectory(), "dotnet");

async function openServer() {
  const closing = new AbortController();
  onTestFinished(() => closing.abort());
  return openFsc({
    sdk: await findSdk(),
    directory: cache,
    netstandard: (await restoreReferences(cache))[0],
    signal: closing.signal,
    onWarning: expect.unreachable,
  });
}

async function compileBothWays(server, text) {
  const folder = await scratchDirectory({ "Case é.fs": `module Case\n${text}\n` });
  const args = [
    ...fscOptions,
    ...(await restoreReferences(cache)).map((dll) => `-r:${dll}`),
    `--out:${join(folder, "Case.dll")}`,
    join(folder, "Case é.fs"),
  ];
  await writeFiles(folder, { "fsc.rsp": args.join("\n") });
  const { output } = await server(join(folder, "fsc.rsp"));
  const files = await readdir(folder);
  const alone = await runDotnet([(await findSdk()).fsc, "@fsc.rsp"], folder);
  const [ofServer, ofFsc] = [output, alone.output].map((each) =>
    parseFscOutput(each, ["Case é.fs"]),
  );
  return { output, files, ofServer, ofFsc };
}

dotnetTest("a server says what fsc says, one compilation after another", async () => {
  const server = await openServer();
  for (const { codes, text } of cases) {
    const { output, files, ofServer, ofFsc } = await compileBothWays(server, text);
    expect(output).toContain(endOfAnswer);
    if (codes.length === 0) expect(files).toContain("Case.dll");
    expect(new Set(ofServer.map(({ code }) => code))).toEqual(new Set(codes));
    expect(ofServer).toEqual(ofFsc);
  }
});

dotnetTest("a server takes all its shortcuts, so it lacks one warning of fsc's", async () => {
  const text = `#nowarn "3535"
type IZero<'T> =
    static abstract Zero: 'T
let take (zero: IZero<int>) = zero`;
  const { output, ofServer, ofFsc } = await compileBothWays(await openServer(), text);
  expect(output).not.toContain(unfitShortcut);
  expect(ofFsc.map(({ code }) => code)).toEqual(["FS3536"]);
  expect(ofServer).toEqual([]);
});

dotnetTest("a server reads a shared reference once, and only for those that have it", async () => {
  const server = await openServer();
  const folder = await scratchDirectory();
  const library = join(folder, "Library.dll");
  const compile = async (name, code, ...lines) => {
    const references = (await restoreReferences(cache)).map((dll) => `-r:${dll}`);
    const [dll, source] = [join(folder, `${name}.dll`), join(folder, `${name}.fs`)];
    const args = [...fscOptions, ...references, ...lines, `--out:${dll}`, source];
    await writeFiles(folder, { [`${name}.fs`]: code, "fsc.rsp": args.join("\n") });
    const { output } = await server(join(folder, "fsc.rsp"));
    return parseFscOutput(output, []).map(({ code }) => code);
  };
  const user = "module User\nlet size = Library.first";
  const shared = [`-r:${library}`, sharedReference + library];
  await compile("Library", "module Library\nlet second = 2");
  await copyFile(library, join(folder, "next"));
  await compile("Library", "module Library\nlet first = 1");
  expect(await compile("User", user, ...shared)).toEqual([]);

  await rename(join(folder, "next"), library);
  expect(await compile("User", user)).toEqual(["FS0039"]);
  expect(await compile("User", user, `-r:${library}`)).toEqual(["FS0039"]);
  expect(await compile("User", user, ...shared)).toEqual([]);
});

dotnetTest("code that a shortcut cannot compile is compiled without it", async () => {
  const { verify, close } = await createVerifier("dotnet", defaultCacheDirectory());
  onTestFinished(close);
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
  const folder = join(await scratchDirectory(), `a${delimiter}b`);
  const warnings = [];
  const { verify, close } = await createVerifier("dotnet", folder, {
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
