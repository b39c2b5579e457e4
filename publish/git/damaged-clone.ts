// A fetch reads few objects, so damage to the others shows only later, when they are needed.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { RepositoryError } from "../errors.js";

const damage =
  /corrupt|inflate|bad object|packfile|unable to (read|unpack)|lost the object|not a tree/i;
const clones = new Set<string>();

/** Says that `directory` is only a copy in the cache, which can be made again. */
export function markAsClone(directory: string): void {
  clones.add(directory);
}

/** The error for a failure of git. A damaged clone is retired, so that it fails one run at most. */
export function gitError(directory: string, message: string): RepositoryError {
  if (!clones.has(directory) || !damage.test(message)) return new RepositoryError(message);
  rmSync(join(directory, "config"), { force: true });
  return new RepositoryError(`${message}\nThe cached clone is damaged. The next run replaces it.`);
}
