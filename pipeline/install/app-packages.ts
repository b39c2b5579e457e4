// Which of an app's packages are bound.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../../common/decode-text.js";
import { messageOf, UsageError } from "../../common/errors.js";
import { asRecord } from "../../crawler/package.js";
import { isPackageName } from "../../manifests/package-name.js";
import type { InstallOptions } from "./install-result.js";

export function checkApp(app: string): void {
  if (!existsSync(join(app, "package.json")))
    throw new UsageError("There is no package.json here. Run this in your app's folder.");
  readPackageJson(app);
}

/** The installed version of each, sorted by name. */
export function choosePackages(
  app: string,
  { packages = [], except = [] }: InstallOptions,
  versionOf: (name: string) => string | undefined,
): Map<string, string> {
  const json = readPackageJson(app);
  const namesIn = (field: string): string[] => Object.keys(asRecord(json[field]));
  const optional = [...namesIn("optionalDependencies"), ...namesIn("peerDependencies")];
  const declared = [...namesIn("dependencies"), ...optional.filter((name) => versionOf(name))];
  const misspelt = packages.find((name) => !isPackageName(name));
  if (misspelt !== undefined)
    throw new UsageError(`${misspelt} is not the name of a package. npm chooses the versions.`);
  // Typings are bound with the package that they describe.
  const wanted = packages.length > 0 ? packages : declared.filter(isNotTypings);
  const unknown = except.find((name) => ![...wanted, ...optional].includes(name));
  if (unknown !== undefined)
    throw new UsageError(`--except names ${unknown}, which would not be bound anyway.`);

  const names = [...new Set(wanted)].filter((name) => !except.includes(name)).sort();
  const missing = names.filter((name) => versionOf(name) === undefined);
  if (missing.length === 0) return new Map(names.map((name) => [name, versionOf(name) ?? ""]));
  const advice = existsSync(join(app, ".pnp.cjs"))
    ? 'Yarn needs "nodeLinker: node-modules" in .yarnrc.yml.'
    : "Install the app's packages first.";
  throw new UsageError(`node_modules does not have ${missing.join(", ")}. ${advice}`);
}

const isNotTypings = (name: string): boolean => !name.startsWith("@types/");

function readPackageJson(app: string): Partial<Record<string, unknown>> {
  try {
    return asRecord(JSON.parse(decodeText(readFileSync(join(app, "package.json")))));
  } catch (error) {
    throw new UsageError(`Cannot read package.json: ${messageOf(error)}`, { cause: error });
  }
}
