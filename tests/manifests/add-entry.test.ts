import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { addEntry } from "../../manifests/add-entry.js";
import { editManifest } from "../../manifests/manifest-editor.js";
import { scratchDirectory } from "../support/files.js";

test.each([
  [
    "into a sorted list",
    "packages:\n  - a   # one\n  # two\n  - z\n",
    "packages:\n  - a   # one\n  - m\n  # two\n  - z\n",
  ],
  [
    "after an unsorted list",
    "packages:\n- z\n- a # last\n\n# end\nnamespace: X\n",
    "packages:\n- z\n- a # last\n- m\n\n# end\nnamespace: X\n",
  ],
  [
    "before an entry with keys",
    "packages:\n  - name: z\n    version: 1.10\n",
    "packages:\n  - m\n  - name: z\n    version: 1.10\n",
  ],
  [
    "after an entry with keys",
    "packages:\n  - name: a\n    entries:\n      - .\nnamespace: X\n",
    "packages:\n  - name: a\n    entries:\n      - .\n  - m\nnamespace: X\n",
  ],
  ["with no final newline", "packages:\n  - a", "packages:\n  - a\n  - m\n"],
  ["with CRLF", "packages:\r\n  - a\r\n", "packages:\r\n  - a\r\n  - m\r\n"],
  ["into a flow list", "packages: [a, z] # c\n", 'packages: [a, "m", z] # c\n'],
  ["after a flow list", "packages: [a]\n", 'packages: [a, "m"]\n'],
  ["into []", "packages: [] # c\nnamespace: X\n", "packages: # c\n  - m\nnamespace: X\n"],
  ["under a bare key", "packages:\nnamespace: X\n", "packages:\n  - m\nnamespace: X\n"],
  ["with no list yet", "namespace: X # c\n", "namespace: X # c\npackages:\n  - m\n"],
  ["into JSON", '{"namespace": "X"}', '{"packages": ["m"], "namespace": "X"}'],
  ["into comments alone", "# c\n", "# c\npackages:\n  - m\n"],
])("an entry goes %s", (_, before, after) => {
  expect(addEntry(before, "m")).toBe(after);
});

test("a scoped name is quoted", () => {
  expect(addEntry("", "@a/b@^1")).toBe('packages:\n  - "@a/b@^1"\n');
});

test.each([
  ["UTF-8 with a mark", (text: string) => Buffer.from(`\uFEFF${text}`)],
  ["UTF-16", (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["big-endian UTF-16", (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ["Latin-1", (text: string) => Buffer.from(text, "latin1")],
])("a file in %s stays so", async (_, encode) => {
  const file = join(await scratchDirectory(), "m.yaml");
  await writeFile(file, encode("packages: # café\n  - a\n"));
  await (await editManifest(file)).add("b");
  expect(await readFile(file)).toEqual(encode("packages: # café\n  - a\n  - b\n"));
});

test("in a folder, packages.yaml gets the entry, unless it collides with any file's", async () => {
  const folder = await scratchDirectory({ "a.yaml": "packages: [a-b]", "packages.yaml": "" });
  const editor = await editManifest(folder);
  await expect(editor.add("a.b")).rejects.toThrow("belongs to a-b");
  await editor.add("c");
  expect(await readFile(join(folder, "packages.yaml"), "utf8")).toBe("packages:\n  - c\n");
});
