import { simpleGit } from "simple-git";
import { RepositoryError } from "../errors.js";

/**
 * simple-git drops every `GIT_` variable. That is right for `GIT_DIR` and its like, which would
 * send a run inside a hook to the wrong repository, but these say how to reach a remote.
 */
const userEnvironment = [
  ...["GIT_ASKPASS", "SSH_ASKPASS", "GIT_SSH", "GIT_SSH_COMMAND", "GIT_TERMINAL_PROMPT"],
  ...["GIT_SSL_CAINFO", "GIT_SSL_CAPATH"],
  ...["GIT_CONFIG_GLOBAL", "GIT_CONFIG_SYSTEM", "GIT_CONFIG_NOSYSTEM"],
];

export interface GitResult {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
}

/** Runs git in `directory`. The caller decides what a failure means. */
export async function tryGit(
  directory: string,
  args: string[],
  input?: Buffer | string,
): Promise<GitResult> {
  let result: GitResult = { ok: false, stdout: Buffer.alloc(0), stderr: "" };
  await simpleGit({
    baseDir: directory,
    allowEnvironment: userEnvironment,
    // The default gives up 50 ms after the exit, which can cut a long output short.
    completion: { onClose: true, onExit: false },
    input: () => input,
    // Only this hook sees the exit code and the bytes before they are decoded.
    errors: (_error, { exitCode, stdOut, stdErr }) => {
      const stderr = Buffer.concat(stdErr).toString().trim();
      result = { ok: exitCode === 0, stdout: Buffer.concat(stdOut), stderr };
      return undefined;
    },
  }).raw(args);
  if (result.stderr.includes("spawn git ENOENT")) {
    throw new RepositoryError("Bindery needs git, and there is none on the PATH.");
  }
  return result;
}

export async function gitBytes(
  directory: string,
  args: string[],
  input?: Buffer | string,
): Promise<Buffer> {
  const { ok, stdout, stderr } = await tryGit(directory, args, input);
  if (!ok) throw new RepositoryError(`git ${args[0] ?? ""} failed in ${directory}:\n${stderr}`);
  return stdout;
}

export async function gitLines(
  directory: string,
  args: string[],
  input?: Buffer | string,
): Promise<string[]> {
  return (await gitBytes(directory, args, input)).toString().split("\n").filter(Boolean);
}

/** For a question that git answers with one line, or with a failure for "there is none". */
export async function askGit(directory: string, args: string[]): Promise<string | undefined> {
  const { ok, stdout } = await tryGit(directory, args);
  return ok ? stdout.toString().trim() : undefined;
}
