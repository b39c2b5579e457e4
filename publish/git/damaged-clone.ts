// Recovers from a corrupt clone in the cache. A fetch reads few objects, so the damage may show
// only in a later command.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { RepositoryError } from "../errors.js";

const damage =
  /corrupt|inflate|bad object|packfile|unable to (read|unpack)|lost the object|not a tree/i;
const clones = new Set<string>();

/** Records that `directory` is a clone in the cache, which is safe to discard. */
export function markAsClone(directory: string): void {
  clones.add(directory);
}

/**
 * The error for a failed git command. A corrupt clone loses its config, so the next run replaces
 * it.
 */
export function gitError(directory: string, message: string): RepositoryError {
  if (!clones.has(directory) || !damage.test(message)) return new RepositoryError(message);
  rmSync(join(directory, "config"), { force: true });
  return new RepositoryError(`${message}\nThe cached clone is damaged. The next run replaces it.`);
}
