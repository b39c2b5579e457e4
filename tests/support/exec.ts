import { execFile } from "node:child_process";

export interface ExecOptions {
  cwd?: string;
  /** Added to this process's environment. */
  env?: NodeJS.ProcessEnv;
}

/** Runs a command to its end, whatever its exit code. */
export function tryExec(command: string, args: string[], { cwd, env }: ExecOptions = {}) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === "win32" && command === "npm";
  const options = { cwd, env: { ...process.env, ...env }, shell, maxBuffer: Infinity };
  return new Promise<{ code: number | string; stdout: string; stderr: string }>((resolve) => {
    execFile(command, args, options, (error, stdout, stderr) => {
      resolve({ code: error ? (error.code ?? error.signal ?? 1) : 0, stdout, stderr });
    });
  });
}

/** The standard output of a command that must succeed. */
export async function exec(command: string, args: string[], options?: ExecOptions) {
  const { code, stdout, stderr } = await tryExec(command, args, options);
  if (code === 0) return stdout;
  throw new Error(`${command} ${args.join(" ")} ended with ${code}:\n${stdout}\n${stderr}`);
}
