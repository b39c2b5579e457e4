// Runs the packages' own examples beside their translations. Most examples print nothing, so each is
// first made to print the value of every statement, and that is what is translated.
import { dirname } from "node:path";
import ts from "typescript";
import { expect } from "vitest";
import { compiles } from "../../converter/model/examples.js";
import { createCrawler } from "../../crawler/crawler.js";
import { releaseCutoff } from "../../manifests/manifest.js";
import { withBuildContext } from "../../pipeline/build/build-context.js";
import { buildPlatform } from "../../pipeline/build/build-platform.js";
import { buildTypings } from "../../pipeline/build/build-typings.js";
import { resolveSettings } from "../../pipeline/settings.js";
import { outputOf } from "../examples/compare-output.js";
import { checkout } from "../support/bindery.js";
import { compileAssemblies, dotnetTest } from "../support/dotnet.js";
import { compilePrograms } from "../support/fable.js";
import { compiledBindings, measureSlice, slice } from "./slice.js";

/** Their examples only compute. Those of a server or a client would use the network. */
const names = [
  ...["acorn", "ajv", "bcryptjs", "chalk", "cookie", "date-fns", "dayjs", "decimal.js", "fuse.js"],
  ...["immutable", "js-yaml", "lodash", "luxon", "magic-string", "markdown-it", "marked"],
  ...["minimatch", "p-limit", "rxjs", "semver", "tinycolor2", "uuid", "validator", "yaml", "zod"],
];
const mostOfEach = Number(process.env.BINDERY_EXAMPLES ?? 6);
const entries = slice.packages.filter(({ name }) => names.includes(name));

function printingEveryValue(program: string) {
  const file = ts.createSourceFile("example.ts", program, ts.ScriptTarget.ESNext, true);
  const statements = file.statements.map((node) => {
    const text = node.getText();
    if (
      ts.isExpressionStatement(node) &&
      !ts.isBinaryExpression(node.expression) &&
      !/^(await )?console\./.test(text)
    )
      return `console.log("value", ${node.expression.getText()});`;
    const [variable] = ts.isVariableStatement(node) ? node.declarationList.declarations : [];
    const isComputed =
      variable?.initializer &&
      ts.isIdentifier(variable.name) &&
      ts.isCallExpression(variable.initializer);
    return isComputed
      ? `${text};\nconsole.log("variable", ${variable.name.getText()});`
      : `${text};`;
  });
  return statements.join("\n");
}

/** The package with these programs as its only examples. */
async function withExamples(entry, programs: string[]) {
  const crawl = await createCrawler({ cwd: checkout, before: releaseCutoff(slice) }).crawl(entry);
  const files = Object.entries(crawl.typings.files).map(([path, file]) => [
    path,
    { ...file, text: file.text.replaceAll("@example", "@ignored") },
  ]);
  const text = programs.map((program) => `\`\`\`\`ts\n${program}\n\`\`\`\`\n`).join("\n");
  const readme = { path: "/package@1.0.0/README.md", text };
  return { ...crawl, typings: { ...crawl.typings, files: Object.fromEntries(files), readme } };
}

async function compareAll() {
  const measured = (await measureSlice()).builds;
  const builds = await withBuildContext(
    resolveSettings({ verify: "dotnet" }),
    { prefix: "Bindery" },
    async (context) => {
      const platform = await buildPlatform(context);
      const own = entries.map(async (entry) => {
        const examples = measured.find(({ name }) => name === entry.name).examples.filter(compiles);
        const programs = examples
          .slice(0, mostOfEach)
          .map(({ program }) => printingEveryValue(program));
        return buildTypings(await withExamples(entry, programs), platform, context);
      });
      return [...platform.builds, ...(await Promise.all(own))];
    },
  );
  const examples = builds.flatMap(({ name, examples = [] }) =>
    examples.filter(compiles).map((each) => ({ ...each, name })),
  );
  const sources = Object.fromEntries(examples.map(({ fsharp }, at) => [`Example${at}`, fsharp]));
  const { assemblies } = await compileAssemblies({ Empty: "()" }, compiledBindings(builds));
  const packages = entries.map(({ name, range }) => `${name}@${range}`);
  const { programs, directory } = await compilePrograms(sources, { assemblies, packages });

  const compared = [];
  for (const [at, example] of examples.entries()) {
    const run = (name) => outputOf(example.program, directory, `${name}${at}`).catch(() => "");
    const [original, again] = await Promise.all([run("original"), run("again")]);
    // One that throws, or gives a random value, has no output to compare with.
    if (original === "" || original !== again) continue;
    const { javascript, path } = programs[`Example${at}`];
    const translated = await outputOf(javascript, dirname(path), `translated${at}`).catch(String);
    compared.push({ name: example.name, fsharp: example.fsharp, original, translated });
  }
  return compared;
}

dotnetTest(
  "for 20 packages, their own examples print in F# what they print in JavaScript",
  async () => {
    const compared = await compareAll();
    const packages = new Set(compared.map(({ name }) => name));
    process.stdout.write(`Compared ${compared.length} examples of ${packages.size} packages.\n`);
    expect(compared.filter(({ original, translated }) => original !== translated)).toEqual([]);
    expect(packages.size).toBeGreaterThanOrEqual(20);
  },
);
