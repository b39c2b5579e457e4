import { simpleGit } from "simple-git";
import { RepositoryError } from "../errors.js";
import { gitError } from "./damaged-clone.js";
import { type Credential, gitEnvironment } from "./environment.js";

/** By directory, because any command in a partial clone may have to fetch a missing file. */
const credentials = new Map<string, Credential>();

/** Sets or clears the credential for all later git commands in `directory`. */
export function useCredential(directory: string, credential: Credential | undefined): void {
  if (credential) credentials.set(directory, credential);
  else credentials.delete(directory);
}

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
  const credential = credentials.get(directory);
  const { variables, config } = gitEnvironment(credential);
  const git = simpleGit({
    baseDir: directory,
    // Without it Git for Windows refuses a path of over 260 characters, as a long ID makes.
    config: ["core.longpaths=true", ...config],
    allowConfig: [
      "core.longpaths",
      "credential.helper",
      "credential.*.helper",
      "fetch.negotiationAlgorithm",
    ],
    allowEnvironment: Object.keys(variables),
    // The default gives up 50 ms after the exit, which can cut a long output short.
    completion: { onClose: true, onExit: false },
    input: () => input,
    // Only this hook sees the exit code and the bytes before they are decoded.
    errors: (_error, { exitCode, stdOut, stdErr }) => {
      // A process that was killed by a signal has no exit code and no message.
      const silence = Number.isInteger(exitCode) ? "" : "git was killed.";
      const text = Buffer.concat(stdErr).toString().trim() || silence;
      const stderr = credential ? text.replaceAll(credential.token, "***") : text;
      result = { ok: exitCode === 0, stdout: Buffer.concat(stdOut), stderr };
      return undefined;
    },
  });
  await git.env(variables).raw(args);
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
  if (!ok) throw gitError(directory, `git ${args[0] ?? ""} failed in ${directory}:\n${stderr}`);
  return stdout;
}

export async function gitLines(
  directory: string,
  args: string[],
  input?: Buffer | string,
): Promise<string[]> {
  return (await gitBytes(directory, args, input)).toString().split("\n").filter(Boolean);
}

/** The output of a one-line query, or undefined if git fails, which is how it says "not found". */
export async function askGit(directory: string, args: string[]): Promise<string | undefined> {
  const { ok, stdout } = await tryGit(directory, args);
  return ok ? stdout.toString().trim() : undefined;
}
