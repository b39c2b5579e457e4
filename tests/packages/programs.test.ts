// Each program follows a library's own first examples. Fable compiles it against the binding, and
// it runs against the real package. A comment `// > text` is a line that it must print.
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { compareText } from "../../common/collections.js";
import { checkout } from "../support/bindery.js";
import { chromiumPath, runInBrowser } from "../support/browser.js";
import { bundleForBrowser, runBundled, runWithJsx } from "../support/bundle.js";
import { dotnetTest } from "../support/dotnet.js";
import { compilePrograms } from "../support/fable.js";
import { printedLines } from "../support/program-files.js";
import { integration } from "../support/tags.js";
// Its test shares the bindings that this file builds.
import "./own-examples.js";
import { bindFromSource, buildSlice, measureSlice, slice } from "./slice.js";

const read = (path) => readFileSync(checkout + path, "utf8");
const folder = "tests/packages/programs/";
const programs = Object.fromEntries(
  readdirSync(checkout + folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".fs"))
    .map((file) => [basename(file, ".fs"), read(folder + file)])
    .sort(([left], [right]) => compareText(left, right)),
);
const examples = Object.fromEntries(
  ["README.md", "docs/using-bindings.md"].flatMap((page) =>
    Array.from(read(page).matchAll(/^```fsharp\n(.*?)^```/gms), ([, text], index) => [
      `${page.replace(/\W/g, "-")}-${index + 1}`,
      text,
    ]),
  ),
);
const sources: Record<string, string> = { ...programs, ...examples };
const inBrowser = ["codemirror", "leaflet"];
const inNode = Object.keys(sources).filter((name) => !inBrowser.includes(name));

const printedBy = (name) => printedLines(sources[name]);

test("the manual says how many programs there are, and which need a cast", () => {
  const casting = Object.keys(programs).filter((name) =>
    /\bunbox\b|!!|!\^|\w\?\w|:\?>|\bU\d\.Case/.test(programs[name].replace(/\/\/.*|"[^"]*"/g, "")),
  );
  const claim = `${casting.length} of the ${Object.keys(programs).length} programs needs a cast: ${casting.join(", ")}.`;
  expect(read("docs/using-bindings.md").replace(/\s+/g, " ")).toContain(claim);
});

dotnetTest("the slice compiles cleanly and meets every target of the corpus", async () => {
  const { targets, tables, passed } = await measureSlice();
  process.stdout.write(tables);
  expect(targets.filter(({ target, met }) => target && met !== true)).toEqual([]);
  expect(passed).toBe(true);
});

describe("with the bindings' sources", integration, () => {
  const names = ["chalk", "dayjs", "semver"];
  let compiled;

  beforeAll(async () => {
    const chosen = Object.fromEntries(names.map((name) => [name, programs[name]]));
    compiled = await compilePrograms(chosen, await bindFromSource(names));
  });

  test.each(names)("%s compiles without a warning, and runs", async (name) => {
    expect(compiled.warnings).toEqual([]);
    expect(await compiled.programs[name].run()).toBe(printedBy(name));
  });
});

// Fable's build for Node would take many minutes over all these sources, so .NET compiles them.
describe("with the bindings' assemblies", () => {
  let building;
  const built = () =>
    (building ??= buildSlice(sources).then(async ({ assemblies, complaints }) => {
      const packages = slice.packages.map(({ name, range }) => `${name}@${range}`);
      return { complaints, ...(await compilePrograms(sources, { assemblies, packages })) };
    }));

  dotnetTest("neither compiler has a warning for a program", async () => {
    const { complaints, warnings } = await built();
    expect([...complaints, ...warnings]).toEqual([]);
  });

  for (const name of inNode) {
    dotnetTest(`${name} runs in Node, and through a bundler`, async () => {
      const { path } = (await built()).programs[name];

      expect(await runWithJsx(path)).toBe(printedBy(name));
      expect(await runBundled(path)).toBe(printedBy(name));
    });
  }

  for (const name of inBrowser) {
    const needs = { Chromium: chromiumPath !== undefined };
    dotnetTest(
      `${name} runs in Chromium`,
      async () => {
        const script = await bundleForBrowser((await built()).programs[name].path);
        expect(await runInBrowser(script)).toBe(printedBy(name));
      },
      needs,
    );
  }
});
