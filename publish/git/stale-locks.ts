// A git that is killed leaves its lock files, and no later git can then write what they lock.
import { mkdir, readdir, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { branchPrefix } from "../files/layout.js";

/** A live git holds the lock of a ref for moments. */
const staleMilliseconds = 20_000;
const pollMilliseconds = 200;
/** No checkout of Bindery's takes longer, so a later lock or edit is somebody else's. */
const checkoutMilliseconds = 60_000;

/** Removes the locks that would stop a run, once they are too old to belong to a live git. */
export async function removeStaleLocks(gitDirectory: string, defaultBranch: string): Promise<void> {
  const own = `refs/heads/${branchPrefix}`;
  const ownLocks = (await readdir(join(gitDirectory, own)).catch(() => []))
    .filter((name) => name.endsWith(".lock"))
    .map((name) => own + name);
  const shared = ["HEAD", "ORIG_HEAD", "config", "packed-refs", `refs/heads/${defaultBranch}`];
  const locks = [...ownLocks, ...shared.map((name) => `${name}.lock`), "packed-refs.new"];
  if (await isIndexLockOurs(gitDirectory)) locks.push("index.lock");
  await Promise.all(locks.map((lock) => removeOnceStale(join(gitDirectory, lock))));
}

/**
 * A person's `git commit` locks the index for as long as their editor is open. So age says nothing
 * about that lock, and a mark shows that Bindery was writing when it was made.
 */
export async function whileWritingIndex(
  gitDirectory: string,
  write: () => Promise<void>,
): Promise<void> {
  const mark = markOf(gitDirectory);
  await mkdir(dirname(mark), { recursive: true });
  await writeFile(mark, "");
  await write().finally(() => rm(mark, { force: true }));
}

async function isIndexLockOurs(gitDirectory: string): Promise<boolean> {
  const [marked, locked] = await Promise.all(
    [markOf(gitDirectory), join(gitDirectory, "index.lock")].map(writtenAt),
  );
  return marked !== undefined && locked !== undefined && isOfCheckout(locked, marked);
}

/** Whether a file of that time can be from the checkout that began at `marked`. */
export function isOfCheckout(written: number, marked: number): boolean {
  return written >= marked && written < marked + checkoutMilliseconds;
}

async function removeOnceStale(lock: string): Promise<void> {
  // The limit is for a clock that differs from the disk's.
  for (let waited = 0; waited < staleMilliseconds; waited += pollMilliseconds) {
    const time = await writtenAt(lock);
    if (time === undefined) return;
    if (Date.now() - time >= staleMilliseconds) break;
    await setTimeout(pollMilliseconds);
  }
  await rm(lock, { force: true });
}

function markOf(gitDirectory: string): string {
  return join(gitDirectory, "bindery", "writing-index");
}

function writtenAt(file: string): Promise<number | undefined> {
  return stat(file).then(
    ({ mtimeMs }) => mtimeMs,
    () => undefined,
  );
}
