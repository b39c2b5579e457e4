// F# programs against the bindings of real packages, run against those packages.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { convertPlatform } from "../../converter/convert.js";
import { createCrawler } from "../../crawler/crawler.js";
import { bind, platform } from "../converter/typings.js";
import { compilePrograms } from "../support/fable.js";

const packages = [
  {
    name: "chalk",
    version: "5.6.2",
    output: [
      "ESC[31mstopESC[39m",
      "ESC[1mESC[4ma bESC[24mESC[22m",
      "ESC[38;2;1;2;3mdimESC[39m",
      "plain",
      "true",
    ],
  },
  { name: "dayjs", version: "1.11.23", output: ["2024/03/01", "48", "true true", "2001"] },
  {
    name: "semver",
    version: "7.8.6",
    output: ["1.2.3 true", "1.3.0", "false", "true", "5 true", "1.9.0"],
  },
];

const es = convertPlatform("Es", { id: "Bindery.Es", prefix: "Bindery", platform, links: [] });
const crawler = createCrawler({ cwd: process.cwd(), before: new Date("2026-12-20") });
const bindings = await Promise.all(
  packages.map(async ({ name, version }) => {
    const { typings } = await crawler.crawl({ name, range: version }, new Map());
    return bind(typings, { links: [es.linkTable] });
  }),
);
const { programs, warnings } = await compilePrograms(
  Object.fromEntries(
    packages.map(({ name }) => [
      name,
      readFileSync(new URL(`${name}.fs`, import.meta.url), "utf8"),
    ]),
  ),
  {
    bindings: [{ ...es, shared: true }, ...bindings],
    packages: packages.map(({ name, version }) => `${name}@${version}`),
  },
);

test("the programs compile without a warning", () => {
  expect(warnings).toEqual([]);
});

test.each(packages)("$name does what its program asks", async ({ name, output }) => {
  expect((await programs[name].run()).trimEnd().split("\n")).toEqual(output);
});
