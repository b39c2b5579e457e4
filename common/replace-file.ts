import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";

/**
 * Leaves the old content or the new, never a part, when the disk fills. It is synchronous, so that
 * Ctrl-C is handled only before or after it.
 */
export function replaceFile(path: string, content: string | Buffer): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  const target = old?.isFile() ? fs.realpathSync(path) : path;
  // A pipe or a device cannot be renamed over, nor can a file in a folder that is read-only.
  const isStream = old && (!old.isFile() || /^\/(dev\/(std|fd\/)|proc\/)/.test(path));
  if (isStream || !isWritable(dirname(target)) || (old && !isWritable(target))) {
    fs.writeFileSync(path, content);
    return;
  }
  const draft = join(dirname(target), `.${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(draft, content);
    if (old) fs.chmodSync(draft, old.mode);
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function isWritable(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
