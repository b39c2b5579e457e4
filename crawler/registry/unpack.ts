import type { LimitName } from "../../common/limits.js";
import { CrawlError } from "../crawl-error.js";
import { tooLarge, type Limits } from "../limits.js";
import { readmeNames } from "../readme.js";

const sourceFile = /\.([cm]?[jt]sx?|json)$/;
const isKept = (path: string): boolean => sourceFile.test(path) || readmeNames.includes(path);

/** Hands the README and each TypeScript, JavaScript and JSON file of a tarball to `add`. */
export async function unpack(
  tarball: NodeJS.ReadableStream,
  subject: string,
  limits: Limits,
  add: (path: string, bytes: Buffer) => void,
): Promise<void> {
  let failure: Error | undefined;
  tarball.on("error", (error: Error) => (failure = error));
  const { Parser } = await import("tar");
  if (failure) throw failure;

  await new Promise<void>((resolve, reject) => {
    let [downloaded, unpacked, files] = [0, 0, 0];
    let unreadable: Error | undefined;
    const fail = (error: Error): void => {
      reject((failure ??= error));
      tarball.pause();
    };
    const refuse = (name: LimitName, of?: string): void => {
      fail(tooLarge(subject, limits, name, of));
    };

    const parser = new Parser({
      onReadEntry(entry) {
        if (++files > limits.filesPerPackage) refuse("filesPerPackage");
        unpacked += entry.size + entry.path.length;
        if (unpacked > limits.unpackedBytes) refuse("unpackedBytes", "unpacked");
        const path = pathInPackage(entry.path);
        if (path && path.split("/").length - 1 > limits.folderDepth)
          refuse("folderDepth", "inside one another");
        if (failure || !path || !entry.type.endsWith("File") || !isKept(path)) {
          entry.resume();
          return;
        }
        const chunks: Buffer[] = [];
        entry.on("data", (chunk) => chunks.push(chunk));
        entry.on("end", () => {
          try {
            if (!failure) add(path, Buffer.concat(chunks));
          } catch (error) {
            fail(error as Error);
          }
        });
      },
    });
    // Reported only at the end, since a wrong integrity hash would be the better message.
    parser.on("error", (error: Error) => (unreadable ??= error));
    parser.on("warn", (code: string, message: string) => {
      if (code === "TAR_BAD_ARCHIVE") unreadable ??= new Error(message);
    });
    const finish = (): void => {
      if (!unreadable) resolve();
      else {
        const message = `The tarball of ${subject} cannot be unpacked: ${unreadable.message}`;
        fail(new CrawlError("bad-package", message));
      }
    };

    tarball.on("error", fail);
    tarball.on("end", () => {
      // The parser is synchronous as long as every entry is being read.
      if (!unreadable && !failure) parser.end();
      finish();
    });
    tarball.on("data", (chunk: Buffer) => {
      downloaded += chunk.length;
      if (downloaded > limits.downloadBytes) refuse("downloadBytes", "packed");
      if (!unreadable && !failure) parser.write(chunk);
    });
  });
}

// The top folder is usually `package`, but not in `@types`.
function pathInPackage(path: string): string | undefined {
  const parts = path.split(/[/\\]/).filter((part) => part !== "." && part !== "");
  return parts.length < 2 || parts.includes("..") ? undefined : parts.slice(1).join("/");
}
