// Calls every form in the bindings of random packages, from F# against the assembly, and compares the
// receiver, the arguments and the result with those of the same call in JavaScript.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { crawlLocal } from "../../../crawler/local/local-typings.js";
import { conversionOf } from "../../converter/typings.js";
import { compileAssemblies, dotnetTest } from "../../support/dotnet.js";
import { exec } from "../../support/exec.js";
import { compilePrograms } from "../../support/fable.js";
import { scratchDirectory } from "../../support/files.js";
import { randomPackage } from "./random-package.js";
import { writeCalls } from "./write-calls.js";

const isSlow = import.meta.env.MODE === "slow";
const firstSeed = Number(process.env.BINDERY_SEED ?? 1);
const seeds = Array.from({ length: isSlow ? 30 : 3 }, (_, at) => firstSeed + at);
const recorder = {
  "node_modules/recorder/package.json": '{ "type": "module", "main": "index.js" }',
  "node_modules/recorder/index.js": readFileSync(new URL("recorder.js", import.meta.url), "utf8"),
};

for (const seed of seeds) {
  dotnetTest(`every form of package ${seed} does what JavaScript does`, async () => {
    const pkg = randomPackage(seed, 16);
    const conversion = conversionOf(await crawlLocal(await scratchDirectory(pkg.files)));
    const { fsharp, javascript, count } = writeCalls(pkg, conversion);

    const { assemblies, complaints } = await compileAssemblies({ fsharp }, [conversion.binding]);
    const lines = fsharp.split("\n");
    const refused = complaints.map(
      ({ message, position }) =>
        `${position.file === "fsharp.fs" ? lines[position.line - 2] : position.file}\n${message}`,
    );
    expect(refused, pkg.files["index.d.ts"]).toEqual([]);

    const installed = Object.entries(pkg.files).map(([path, text]) => [
      `node_modules/${pkg.name}/${path}`,
      text,
    ]);
    const files = { ...recorder, ...Object.fromEntries(installed), "original.js": javascript };
    const { programs, directory } = await compilePrograms({ fsharp }, { assemblies, files });
    const expected = await exec(process.execPath, ["original.js"], { cwd: directory });
    expect(expected.match(/ with .*; gives /g)).toHaveLength(count);
    expect(await programs.fsharp.run(), pkg.files["index.d.ts"]).toBe(expected);
  });
}
