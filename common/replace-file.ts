// Writes a temporary file and renames it into place. After a full disk or a kill, the file has its
// old content or its new, never a part. Its mode and owner stay, and a symbolic link is followed.
//
// write-file-atomic does not notice when a full disk cuts its own write short. So it is given no
// data, and the temporary file is filled in its `tmpfileCreated` callback.
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type * as SignalExit from "signal-exit";
import type WriteFileAtomic from "write-file-atomic";

/** Synchronous, so Ctrl-C is handled before or after it, and an `exit` listener can call it. */
export function replaceFile(path: string, content: string | Buffer): void {
  const fill = (file: string): void => {
    fs.writeFileSync(file, content);
  };
  if (canRenameOver(path)) loadLibrary().sync(path, "", { fsync: false, tmpfileCreated: fill });
  else fill(path);
}

/** For content that is large or arrives in pieces. If `fill` rejects, `path` stays as it was. */
export async function replaceFileWith(
  path: string,
  fill: (temporaryFile: string) => Promise<void>,
): Promise<void> {
  await fs.promises.mkdir(dirname(path), { recursive: true });
  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- It is awaited, despite its type.
  await loadLibrary()(path, "", { fsync: false, tmpfileCreated: fill });
}

/** Not over a pipe, a device such as `/dev/stdout` or a read-only file, nor in a read-only folder. */
function canRenameOver(path: string): boolean {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (!old) return isWritable(dirname(path));
  if (!old.isFile() || /^\/(dev\/(std|fd\/)|proc\/)/.test(path)) return false;
  return isWritable(path) && isWritable(dirname(fs.realpathSync(path)));
}

function isWritable(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

let library: typeof WriteFileAtomic | undefined;

/** On first use, so that a command that writes no file does not wait for it. */
function loadLibrary(): typeof WriteFileAtomic {
  if (library) return library;
  const require = createRequire(import.meta.url);
  // When its last listener goes, signal-exit restores the `process.emit` that it first saw. That
  // would drop the hook with which proper-lockfile removes its locks, so one listener stays.
  (require("signal-exit") as typeof SignalExit).onExit(() => undefined);
  return (library = require("write-file-atomic") as typeof WriteFileAtomic);
}
