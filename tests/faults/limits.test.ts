import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { limitSettings, readLimits } from "../../common/limits.js";

test.each(["0", "-1", "1 GB", "Infinity"])("%j is refused as a limit, with the unit", (text) => {
  expect(() => readLimits({ BINDERY_DOWNLOAD_LIMIT: text })).toThrow(
    `BINDERY_DOWNLOAD_LIMIT is "${text}". Give the MiB as a number above 0.`,
  );
});

test("the manual gives each limit's variable and default", async () => {
  const manual = await readFile(new URL("../../docs/limits.md", import.meta.url), "utf8");
  for (const [name, [variable, unit, amount]] of Object.entries(limitSettings)) {
    const value = ["memoryBytes", "compileBytes"].includes(name) ? "Half" : `${amount} ${unit}`;
    expect(manual).toMatch(new RegExp(`\\| \`${variable}\` +\\| ${value}`));
  }
});
