import { fileURLToPath } from "node:url";
import { tryExec, type ExecOptions } from "./exec.js";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));

/** The JavaScript that the tests' build made of a source file, such as `cli/bindery.ts`. */
export function builtFile(path: string) {
  return `${checkout}.test-build/${path.replace(/\.ts$/, ".js")}`;
}

/** Runs one of the checkout's TypeScript programs as a process of its own. */
export function runScript(path: string, args: string[], options?: ExecOptions) {
  return tryExec(process.execPath, [builtFile(path), ...args], options);
}

export function bindery(args: string[], options?: ExecOptions) {
  return runScript("cli/bindery.ts", args, options);
}

/** Keeps the tests' own cache in place of a registry's fresh one, so the platform is built once. */
export function withSharedCache(env: NodeJS.ProcessEnv) {
  return { ...env, BINDERY_CACHE_DIR: process.env.BINDERY_CACHE_DIR };
}
