import { fileURLToPath } from "node:url";
import { tryExec, type ExecOptions } from "./exec.js";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));

/** Runs one of the checkout's TypeScript programs as a process of its own. */
export function runScript(path: string, args: string[], options?: ExecOptions) {
  const loader = ["--import", import.meta.resolve("tsx")];
  return tryExec(process.execPath, [...loader, checkout + path, ...args], options);
}

export function bindery(args: string[], options?: ExecOptions) {
  return runScript("cli/bindery.ts", args, options);
}

/** Keeps the tests' own cache in place of a registry's fresh one, so the platform is built once. */
export function withSharedCache(env: NodeJS.ProcessEnv) {
  return { ...env, BINDERY_CACHE_DIR: process.env.BINDERY_CACHE_DIR };
}
