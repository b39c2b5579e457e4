import { setTimeout } from "node:timers/promises";
import type { Credential } from "./environment.js";
import { type GitResult, tryGit } from "./git.js";

/** A git server, and how to talk to it. */
export interface Remote {
  url: string;
  credential?: Credential;
  /** Leaves large files on the server until they are read. */
  partial?: boolean;
  /** Milliseconds before the first retry. */
  pause?: number;
}

const attempts = 3;
/** A server's error, a broken connection, or another run that is using the same clone. */
const transientFailure =
  /(error:|HTTP) (5\d\d|429)|RPC failed|hung up|early EOF|timed out|Connection reset|Empty reply|Internal Server Error|cannot lock ref/i;
/** GitHub looks for workflows in each push, and refuses the push if that takes too long. */
const timedOutCheck = /Unable to determine if workflow can be created/;

/** Runs a command that is safe to repeat. */
export async function tryGitWithRetries(
  { pause = 1000 }: Remote,
  directory: string,
  args: string[],
): Promise<GitResult> {
  for (let attempt = 1; ; attempt++) {
    const result = await tryGit(directory, args);
    if (result.ok || attempt === attempts || !mayPass(result)) return result;
    await setTimeout(pause * attempt ** 2);
  }
}

function mayPass({ stdout, stderr }: GitResult): boolean {
  return transientFailure.test(stderr) || timedOutCheck.test(stdout.toString() + stderr);
}
