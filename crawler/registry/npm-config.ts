import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type Config from "@npmcli/config";

export type NpmOptions = Record<string, unknown>;

const require = createRequire(import.meta.url);

/** The options that npm itself would hand to pacote in `cwd`: pacote reads no `.npmrc`. */
export async function loadNpmOptions(cwd: string, env: NodeJS.ProcessEnv): Promise<NpmOptions> {
  const NpmConfig = require("@npmcli/config") as typeof Config;
  const { definitions, shorthands, flatten } = require("@npmcli/config/lib/definitions") as Pick<
    Config.Options,
    "definitions" | "shorthands" | "flatten"
  >;
  const config = new NpmConfig({
    definitions,
    shorthands,
    flatten,
    cwd,
    // Loading writes to the environment that it is given.
    env: { ...env },
    argv: [],
    npmPath: npmDirectory(),
  });
  await config.load();
  return {
    ...config.flat,
    // The manifest alone decides which releases count.
    before: undefined,
    allowGit: "none",
    allowFile: "none",
    allowDirectory: "none",
    allowRemote: "none",
    ignoreScripts: true,
  };
}

// Where Node's installers put npm, whose built-in npmrc may say where the global one is.
function npmDirectory(): string {
  const bin = dirname(process.execPath);
  return join(bin, process.platform === "win32" ? "." : "../lib", "node_modules", "npm");
}
