// docs/mapping.md says what the converter does.
import { readFileSync } from "node:fs";
import { marked } from "marked";
import { expect, test } from "vitest";
import { convertPlatform } from "../../converter/convert.js";
import { explain } from "../../converter/explain/explain.js";
import { limits } from "../../converter/model/limits.js";
import { lossCatalogue } from "../../converter/model/losses.js";
import { ruleCatalogue } from "../../converter/model/rules.js";
import { bind, conversionOf, platform, typingsOf } from "./typings.js";

const manual = readFileSync(new URL("../../docs/mapping.md", import.meta.url), "utf8");

const codeIn = (cell) =>
  cell.tokens.filter(({ type }) => type === "codespan").map(({ text }) => text);
const rowsOf = (firstHeading) =>
  marked
    .lexer(manual)
    .filter(({ type, header }) => type === "table" && header[0].text === firstHeading)
    .flatMap(({ rows }) => rows);
const examples = rowsOf("Rule")
  .map((cells) => cells.map(codeIn))
  .map(([[rule], [typescript], fsharp]) => ({ rule, typescript, fsharp }));

const dep = "export interface Money { cents: number }";
const jsx = "declare global { namespace JSX { interface Element { type: unknown } } }";
const transpiled = { format: "commonjs", names: ["__esModule", "default"], complete: true };

/** What the last column of a row says in words. */
const optionsFor = {
  renamed: () => ({ overrides: { rename: { trim: "strip" } } }),
  excluded: () => ({ overrides: { exclude: ["trim"] } }),
  mapped: () => ({
    overrides: { map: [{ path: "Link", target: { name: "System.Uri", arity: 0 } }] },
  }),
  "prop-union": () => ({ propUnions: true }),
  linked: () => {
    const es = convertPlatform("Es", { id: "Bindery.Es", prefix: "Bindery", platform, links: [] });
    const links = [es.linkTable];
    return { links: [...links, bind(typingsOf({ dep }), { links }).linkTable] };
  },
};

test.each(examples)("$rule: $typescript", ({ rule, typescript, fsharp }) => {
  const pkg = `${typescript}\nexport const other: string;\n${typescript.includes("JSX") ? jsx : ""}`;
  const entry = rule === "default-export" ? { runtime: transpiled } : {};
  const conversion = conversionOf(typingsOf({ pkg, dep }, entry), optionsFor[rule]?.());
  const mappings = conversion.binding.mappings.filter(
    ({ path }) => !["other", "Module"].includes(path),
  );

  const written = mappings.flatMap((each) => [each.fsharp, each.interop]).join("\n");
  for (const part of fsharp) expect(written).toContain(part);
  if (fsharp.length === 0) expect(mappings.flatMap((each) => each.fsharp ?? [])).toEqual([]);
  const fired = mappings.flatMap(({ path }) => explain(conversion, path)?.rules ?? []);
  expect(fired.map((each) => each.rule)).toContain(rule);
});

test("every rule has an example", () => {
  expect(new Set(examples.map(({ rule }) => rule))).toEqual(new Set(Object.keys(ruleCatalogue)));
});

test("every kind of loss is listed", () => {
  const listed = rowsOf("Loss").flatMap(([kind]) => codeIn(kind));
  expect(listed.sort()).toEqual(Object.keys(lossCatalogue).sort());
});

test("every limit is listed with its value", () => {
  const listed = rowsOf("Limit").map(([name, value]) => [
    ...codeIn(name),
    Number(value.text.replaceAll(",", "")),
  ]);
  expect(Object.fromEntries(listed)).toEqual(limits);
});
