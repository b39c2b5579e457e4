import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const require = createRequire(import.meta.url);

function installed(name: string): { directory: string; version: string; fableVersion?: string } {
  const path = require.resolve(`${name}/package.json`);
  const { version, fableVersion } = JSON.parse(readFileSync(path, "utf8")) as {
    version: string;
    fableVersion?: string;
  };
  return { directory: dirname(path), version, fableVersion };
}

const standalone = installed("@fable-org/fable-standalone");
const metadata = installed("@fable-org/fable-metadata");

export const fableVersion = standalone.fableVersion ?? standalone.version;
export const fablePackageVersions = [standalone.version, metadata.version];
export const bundleFile = join(standalone.directory, "dist", "bundle.min.js");
export const assembliesDirectory = join(metadata.directory, "lib");
/** The JavaScript that Fable's output imports at run time. */
export const libraryDirectory = join(standalone.directory, "dist", "fable-library-js");

export const fableOptions = ["--define:FABLE_COMPILER", "--optimize-"];
