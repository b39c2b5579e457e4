import { expect, test } from "vitest";
import { bindingFolder } from "../../publish/files/binding-folder.js";
import { parseRecord } from "../../publish/files/binding-record.js";
import { candidate } from "./fixtures.js";

const { text } = bindingFolder(candidate("Kit")).find(({ path }) => path === "binding.json")!;
const record = JSON.parse(text);
const parseWith = (keys) => parseRecord("binding.json", JSON.stringify({ ...record, ...keys }));

test.each([
  { version: "v1.0.0" },
  { npm: { ...record.npm, license: null } },
  { sources: [{ name: "kit" }] },
  { fingerprint: undefined },
  { crawl: { lookups: [1], hash: "", dependencies: [] } },
  { files: "Kit.fs" },
  { shipsWith: { majors: null } },
  { measures: { ...record.measures, values: { kept: "1", total: 1 } } },
  { notes: { overrides: { problems: [], idleMaps: [{}] } } },
])("a binding.json with %j is damaged, and the message names the key", (keys) => {
  const [key] = Object.keys(keys);
  expect(() => parseWith(keys)).toThrow(`damaged: "${key}" is missing or malformed`);
});

test("keys that a later Bindery may add are kept", () => {
  const keys = { compiler: null, later: 1, npm: { ...record.npm, later: 2 } };
  expect(parseWith(keys)).toEqual({ ...record, ...keys });
});
