import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { defaultCacheDirectory } from "../../common/cache/cache.js";
import { fscOptions } from "../../converter/verify/dotnet/dotnet-compiler.js";
import { restoreReferences } from "../../converter/verify/dotnet/dotnet-references.js";
import { findSdk, runDotnet } from "../../converter/verify/dotnet/dotnet-sdk.js";
import { parseFscOutput } from "../../converter/verify/dotnet/fsc-output.js";
import { endOfAnswer } from "../../converter/verify/dotnet/fsc-server-source.js";
import { openFsc } from "../../converter/verify/dotnet/open-fsc.js";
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
  const server = await openFsc(sdk, cache, references[0], closing.signal);

  for (const { codes, text } of cases) {
    const folder = await scratchDirectory({ "Case é.fs": `module Case\n${text}\n` });
    const args = [
      ...fscOptions,
      ...references.map((dll) => `-r:${dll}`),
      `--out:${join(folder, "Case.dll")}`,
      join(folder, "Case é.fs"),
    ];
    await writeFiles(folder, { "fsc.rsp": args.join("\n") });
    const served = await server(join(folder, "fsc.rsp"));
    expect(served.output).toContain(endOfAnswer);
    if (codes.length === 0) expect(await readdir(folder)).toContain("Case.dll");

    const messages = parseFscOutput(served.output, ["Case é.fs"]);
    expect(messages.map(({ code }) => code).sort()).toEqual(codes.toSorted());
    const alone = await runDotnet([sdk.fsc, "@fsc.rsp"], folder);
    expect(messages).toEqual(parseFscOutput(alone.output, ["Case é.fs"]));
  }
});
