// Runs before each test file of `npm run test:quick`. It fails a test that quick-guard.cjs stopped.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "bindery-quick-"));
const refusals = join(folder, "refusals.txt");
writeFileSync(refusals, "");

const require = createRequire(import.meta.url);
const guard = require.resolve("./quick-guard.cjs");
process.env.QUICK_TEST_REFUSALS = refusals;
// With `--require`, Node itself would fail in a folder whose package.json is broken.
process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ""} --import ${pathToFileURL(guard).href}`;
require(guard);

afterEach(() => {
  const [first] = readFileSync(refusals, "utf8").split("\n");
  writeFileSync(refusals, "");
  if (first) throw new Error(first);
});

afterAll(() => rmSync(folder, { recursive: true }));
