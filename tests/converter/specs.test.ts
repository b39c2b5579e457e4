// Each `name.d.ts` has its expected `name.fs`. Where the fault would show only at run time, it also
// has a JavaScript implementation and `name.use.fs`, a program of `check expected actual` lines.
import { beforeAll, describe, expect, test } from "vitest";
import { convert } from "../../converter/convert.js";
import { formatDiagnostic } from "../../converter/verify/diagnostics.js";
import { createVerifier } from "../../converter/verify/verify.js";
import { crawlLocal } from "../../crawler/local/local-typings.js";
import { loadPlatform } from "../../common/platform-typings.js";
import { bindingId } from "../../common/binding-id.js";
import { runWithJsx } from "../support/bundle.js";
import { dotnetTest } from "../support/dotnet.js";
import { compilePrograms } from "../support/fable.js";
import { integration } from "../support/tags.js";
import { specFiles } from "./spec-files.js";

const platform = loadPlatform();

const specs = await Promise.all(
  specFiles.map(async ({ name, pathOf, read }) => {
    const id = bindingId("Specs", name);
    const typings = await crawlLocal(pathOf("d.ts"), { importFrom: name });
    const binding = convert(typings, { id, prefix: "Specs", platform, links: [] });
    const use = read("use.fs");
    const check = `let inline check expected actual = if expected = actual then printfn "ok" else printfn "expected %A, got %A" expected actual`;
    const program = use && `module Use${id}\nopen ${id}\n${check}\n${use}`.replace(".", "");
    return { name, pathOf, read, binding, program, checks: use?.match(/^check /gm)?.length };
  }),
);
const withPrograms = specs.filter(({ program }) => program);

test.each(specs)("$name becomes its expected F#", async ({ pathOf, binding }) => {
  await expect(binding.files[0].text).toMatchFileSnapshot(pathOf("fs"));
});

test.each(specs)("$name has every value and member bound", ({ binding: { measures } }) => {
  expect(measures.values.kept).toBe(measures.values.total);
  expect(measures.members.kept).toBe(measures.members.total);
});

dotnetTest("every expected file and program compiles under .NET without a warning", async () => {
  const files = [
    ...specs.map(({ binding }) => binding.files[0]),
    ...withPrograms.map(({ name, program }) => ({
      name: `${name}.use.fs`,
      text: program,
      spans: [],
    })),
  ];
  const verifier = await createVerifier("dotnet");
  const { errors, warnings } = await verifier.verify({ id: "Specs", files, references: [] });
  await verifier.close();
  expect([...errors, ...warnings].map(formatDiagnostic)).toEqual([]);
});

describe("compiled by Fable", integration, () => {
  let compiled;

  beforeAll(async () => {
    const files = {};
    for (const { name, read } of withPrograms) {
      const extension = read("cjs") ? "cjs" : "mjs";
      const main = `${name}.${extension}`;
      files[`node_modules/${name}/package.json`] = JSON.stringify({
        exports: { ".": `./${main}`, "./jsx-runtime": `./${main}` },
      });
      files[`node_modules/${name}/${main}`] = read(extension);
    }
    const programs = Object.fromEntries(withPrograms.map(({ name, program }) => [name, program]));
    compiled = await compilePrograms(programs, {
      bindings: specs.map(({ binding }) => binding),
      files,
    });
  });

  test("nothing draws a warning", () => {
    expect(compiled.warnings).toEqual([]);
  });

  test.each(specs)("the binding of $name is an empty module", ({ binding }) => {
    expect(compiled.bindings[binding.id].trim()).toBe("");
  });

  test.each(withPrograms)("$name does the right thing at run time", async ({ name, checks }) => {
    // A spec with components is its own JSX framework.
    const output = await runWithJsx(compiled.programs[name].path, { jsxImportSource: name });
    expect(output).toBe("ok\n".repeat(checks));
  });
});
