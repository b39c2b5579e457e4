import { writeFile } from "node:fs/promises";
import { join, sep } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { bindingId } from "../../common/binding-id.js";
import { loadManifest, ManifestError, releaseCutoff } from "../../manifests/load-manifest.js";
import { scratchDirectory } from "../support/files.js";

async function load(content: string | Buffer) {
  const file = join(await scratchDirectory(), "m.yaml");
  await writeFile(file, content);
  return loadManifest(file);
}

async function problemsOf(files: string | Record<string, string>) {
  const folder = await scratchDirectory(typeof files === "string" ? { "m.yaml": files } : files);
  const error = await loadManifest(folder).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ManifestError);
  return (error as Error).message.replaceAll(folder + sep, "").split("\n");
}

const sample = `namespace: Acme # café
before: 2026-12-20
minimumReleaseAge: 3 days
packages:
  - chalk
  - "@codemirror/state@^6"
  - name: date-fns
    version: 1.10
    entries: [".", "./locale", "./fp/*"]
  - { name: dom, id: Acme.DomJs }
`;

describe("a valid manifest", () => {
  test("gives every form of entry, with 1.10 as it was written", async () => {
    expect(await load(sample)).toEqual({
      namespace: "Acme",
      before: new Date("2026-12-20T00:00:00Z"),
      minimumReleaseAge: 3 * 86_400_000,
      packages: [
        { name: "chalk", range: "latest", id: "Acme.Chalk" },
        { name: "@codemirror/state", range: "^6", id: "Acme.Codemirror.State" },
        {
          name: "date-fns",
          range: "1.10",
          entries: [".", "./locale", "./fp/*"],
          id: "Acme.DateFns",
        },
        { name: "dom", range: "latest", id: "Acme.DomJs" },
      ],
    });
  });

  test.each(
    Object.entries({
      "a byte-order mark": Buffer.from(`\uFEFF${sample}`),
      CRLF: Buffer.from(sample.replaceAll("\n", "\r\n")),
      "UTF-16": Buffer.from(`\uFEFF${sample}`, "utf16le"),
      "big-endian UTF-16": Buffer.from(`\uFEFF${sample}`, "utf16le").swap16(),
      "unmarked UTF-16": Buffer.from(sample, "utf16le"),
      "Latin-1": Buffer.from(sample, "latin1"),
    }),
  )("reads the same with %s", async (_, bytes) => {
    expect(await load(bytes)).toEqual(await load(sample));
  });

  test.each(["packages:", "packages: []"])("may be empty: %s", async (text) => {
    expect(await load(text)).toEqual({ namespace: "Bindery", packages: [] });
  });

  test("keeps names that YAML would take for numbers or booleans", async () => {
    const { packages } = await load("packages: [true, 0x, 010]");
    expect(packages.map(({ name }) => name)).toEqual(["true", "0x", "010"]);
  });

  test("reads a time with no zone as UTC", async () => {
    expect((await load("before: 2026-01-02 03:04")).before).toEqual(new Date("2026-01-02T03:04Z"));
  });

  test("merges a folder in name order, under one namespace", async () => {
    const folder = await scratchDirectory({
      "b.yml": "namespace: Acme\npackages: [two]",
      "a.yaml": "packages: [one]",
      "notes.txt": "not: [yaml",
    });
    expect((await loadManifest(folder)).packages.map(({ id }) => id)).toEqual([
      "Acme.One",
      "Acme.Two",
    ]);
  });

  test("takes the earlier of its two cutoffs", async () => {
    const manifest = await load(sample);
    expect(releaseCutoff(manifest, new Date("2026-12-21"))).toEqual(new Date("2026-12-18"));
    expect(releaseCutoff(manifest, new Date("2027-01-01"))).toEqual(new Date("2026-12-20"));
  });

  test("is what ships in manifests/", async () => {
    const { packages } = await loadManifest(join(import.meta.dirname, "../../manifests"));
    expect(packages.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["chalk", "dayjs", "semver"]),
    );
  });
});

describe("a problem names its place and the fix", () => {
  test.each([
    ["Packages: [a]", '1:1: Unknown key "Packages". Did you mean "packages"?'],
    ["colour: red", '1:1: Unknown key "colour". The keys here are namespace, before,'],
    ["packages:\n  - nmae: a", '2:5: Unknown key "nmae". Did you mean "name"?'],
    ["packages:\n  - chalk: ^5", '2:5: Unknown key "chalk". To give a version, write "chalk@^5".'],
    ["packages:\n  - version: 1", '2:5: This entry has no "name".'],
    ["packages:\n  - a@^^1", '2:5: "^^1" is not a version, a range or a tag.'],
    ["packages:\n  - name: a\n    version: 1.2.3.4", '3:14: "1.2.3.4" is not a version'],
    [
      "packages:\n  - a@github:b/c",
      '2:5: "github:b/c" is not a version, a range or a tag. Only registry',
    ],
    ["packages:\n  - ./local", '2:5: "./local" is not the name of an npm package. Only registry'],
    [
      "packages:\n  - chalk 5",
      '2:5: "chalk 5" is not the name of an npm package. Did you mean "chalk@5"?',
    ],
    [
      "packages:\n  - name: a@1",
      '2:11: "a@1" is not the name of an npm package. Put the range under',
    ],
    [
      "packages:\n  - @scope/name",
      '2:5: A value that starts with @ needs quotes. Write "@scope/name".',
    ],
    [
      "packages:\n  - name: a\n    version: >=1",
      '3:15: A value that starts with > needs quotes. Write ">=1".',
    ],
    ["packages:\n  - name: a\n    version: *", "3:14: A value that starts with * needs quotes."],
    ["packages:\n\t- a", "2:1: YAML does not allow tabs as indentation."],
    ["packages:\n  - name: a\n\tversion: 1", "3:1: YAML does not allow tabs as indentation."],
    ["namespace:\u00a0A\npackages: []", "1:11: This is a no-break space."],
    [
      'maxOpenPullRequests: "3"',
      '1:22: "maxOpenPullRequests" must be a whole number. Remove the quotes.',
    ],
    ["namespace: Aux.Js", "1:12: Windows reserves the name Aux,"],
    ["packages: [{ name: a, id: COM1 }]", "1:12: Windows reserves the name COM1,"],
    ["packages: [chalk, Chalk]", "1:19: Chalk would get the NuGet ID Bindery.Chalk, which belongs"],
    ["packages: &all [*all]", "1:17: *all is inside the value that it stands for"],
    ["packages: chalk", '1:11: "packages" must be a list.'],
    ["packages:\n  -\n  - a", '2:4: An item of "packages" is empty.'],
    [
      "packages:\n  - { name: a, entries: [locale] }",
      '2:26: An item of "entries" cannot be "locale".',
    ],
    ["packages:\n  - { name: a, entries: [./../b] }", '2:26: An item of "entries" cannot be'],
    ["packages:\n  - { name: a, entries: [./*/*] }", '2:26: An item of "entries" cannot be'],
    ["packages:\n  - { name: a, entries: [] }", '2:25: "entries" is an empty list.'],
    ["packages: []\npackages: []", "2:1: This key is given twice."],
    ["- chalk", '1:1: A manifest has keys. Put the list under "packages:".'],
    ["# nothing", "1:1: The manifest is empty."],
    ["namespace: my-org", '1:12: "namespace" cannot be "my-org". Use capitalised words'],
    ["before: 01/02/2026", '1:9: "before" cannot be "01/02/2026". Write the year, month and day'],
    ["before: 2026-02-30", "1:9: 2026-02-30 is not in the calendar."],
    ["minimumReleaseAge: 3", '1:20: "minimumReleaseAge" cannot be 3. Write a number of'],
    ["packages:\n  - a\n  - a@2", "3:5: a is already listed at m.yaml:2:5."],
    [
      "packages:\n  - a-b\n  - ab",
      "3:5: ab would get the NuGet ID Bindery.Ab, which belongs to a-b",
    ],
    [
      "packages:\n  - node",
      "2:5: node would get the NuGet ID Bindery.Node, which belongs to a platform",
    ],
    [`packages:\n  - ${"a".repeat(93)}`, "2:5: The NuGet ID Bindery.Aaa"],
  ])("%j", async (text, expected) => {
    expect(await problemsOf(text)).toEqual([expect.stringContaining(`m.yaml:${expected}`)]);
  });

  test("all are listed at once, in order, across files", async () => {
    const problems = await problemsOf({
      "a.yaml": "namespace: One\npackages:\n  - x\n  - y@^^\nextra: 1",
      "b.yaml": "namespace: Two\npackages:\n  - x",
    });
    const places = problems.map((line) => line.split(": ")[0]);
    expect(places).toEqual(["a.yaml:4:5", "a.yaml:5:1", "b.yaml:1:12", "b.yaml:3:5"]);
  });

  test("a value in a legacy code page is refused, not misread", async () => {
    const bytes = Buffer.from("packages:\n  - { name: a, entries: [./café] }", "latin1");
    await expect(load(bytes)).rejects.toThrow("2:26: This has a character that is not UTF-8.");
  });

  test("nesting and size have limits, which can be raised", async () => {
    onTestFinished(() => void vi.unstubAllEnvs());
    await expect(load(`\npackages: ${"[".repeat(100_000)}`)).rejects.toThrow(
      /m\.yaml:2:\d+: This is over the limit of 500 levels of nesting\. BINDERY_NESTING_LIMIT/,
    );
    vi.stubEnv("BINDERY_MANIFEST_LIMIT", "2");
    expect((await load(`packages: [a] ${"#".repeat(2 ** 20)}`)).packages).toHaveLength(1);
  });

  test("a missing, empty or oversized manifest is refused", async () => {
    const folder = await scratchDirectory();
    await expect(loadManifest(join(folder, "none"))).rejects.toThrow("no such file or folder");
    await expect(loadManifest(folder)).rejects.toThrow("has no .yaml or .yml file");
    await expect(load("#".repeat(2 ** 20 + 1))).rejects.toThrow("1 MiB. BINDERY_MANIFEST_LIMIT");
  });
});

test.each([
  ["highlight.js", "Bindery.HighlightJs"],
  ["signature_pad", "Bindery.SignaturePad"],
  ["@aws-sdk/client-s3", "Bindery.AwsSdk.ClientS3"],
  ["@11ty/3d-view", "Bindery._11ty._3dView"],
  ["type", "Bindery.Type"],
])("the ID of %s is %s", (name, id) => {
  expect(bindingId("Bindery", name)).toBe(id);
});
