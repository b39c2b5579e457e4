// @module-tag integration
// An export that nothing else mentions changes no other form or name in a real package's binding. It
// sorts first and mentions the package's own types, so the checker meets them in another order.
import { expect, test } from "vitest";
import { bindingId } from "../../common/binding-id.js";
import { loadPlatform } from "../../common/platform-typings.js";
import { convert } from "../../converter/convert.js";
import { createCrawler } from "../../crawler/crawler.js";
import { loadManifest } from "../../manifests/load-manifest.js";
import { releaseCutoff } from "../../manifests/manifest.js";
import { slice } from "../packages/slice.js";
import { checkout } from "../support/bindery.js";

const isSlow = import.meta.env.MODE === "slow";
const manifest = isSlow ? await loadManifest(`${checkout}scripts/corpus/packages.yaml`) : slice;
const packages = manifest.packages.filter(
  ({ name }) => isSlow || ["acorn", "commander", "js-yaml", "marked", "yaml"].includes(name),
);
const crawler = createCrawler({ cwd: checkout, before: releaseCutoff(manifest) });
const platform = loadPlatform();

/** A module with `export =` can export nothing else, so there it is a global. */
function withAddition(text) {
  const types = Array.from(
    text.matchAll(/^(?:export |declare )*(?:interface|class) (\w+) (?:\{|extends)/gm),
    ([, name]) => name,
  );
  const union = [...types.toReversed().slice(0, 8), '"z" | "a" | number[]'].join(" | ");
  const added = `function AAdded(aadded: ${union}): { aadded?: string | number };`;
  if (!/^(export|import) /m.test(text)) return `${text}\ndeclare ${added}`;
  return /^export =/m.test(text)
    ? `${text}\ndeclare global { ${added} }`
    : `${text}\nexport declare ${added}`;
}

test.each(packages)("an unrelated export only adds to $name", async ({ name, range }) => {
  const { typings } = await crawler.crawl({ name, range, entries: ["."] }, new Map());
  const formsOf = (files) =>
    convert(
      { ...typings, files },
      { id: bindingId("Bindery", name), prefix: "Bindery", platform, links: [] },
    ).mappings.map(({ path, fsharp }) => `${path}: ${fsharp}`);
  const [{ file }] = typings.entries;
  const entry = { ...typings.files[file], text: withAddition(typings.files[file].text) };

  const after = new Set(formsOf({ ...typings.files, [file]: entry }));

  expect([...after].some((form) => form.includes("AAdded"))).toBe(true);
  expect(formsOf(typings.files).filter((form) => !after.has(form))).toEqual([]);
});
