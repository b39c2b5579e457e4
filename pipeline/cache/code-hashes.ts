// Another version of Bindery may give other bindings, so each fingerprint includes a hash of its
// code.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { extname, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { hashOf } from "../../common/cache/cache.js";
import { sortBy } from "../../common/collections.js";
import { platformVersions } from "../../common/platform-typings.js";
import type { Inputs } from "../../publish/publish.js";
import { dependencies } from "../installation.js";

/** What every binding depends on: the converter's code and the platform's typings. */
export type SharedInputs = Pick<Inputs, "converter" | "platform">;

const root = fileURLToPath(new URL("../..", import.meta.url));
/** `ts` when Bindery runs from its sources, and `js` when it is built. */
const extension = extname(import.meta.url).slice(1);
const codeFile = new RegExp(`\\.c?${extension}$`);
const relativeImport = /(?<=(?:from |import\()")\.\.?\/[^"\n]+\.c?(?=js")/g;

/** Left out of the hash: code that a run does not use, or that only sends or shows bindings. */
const cannotChangeBindings =
  /^(converter\/explain|pipeline\/(commands|format|startup)|publish\/(backends|git|github))\//;

let inputs: SharedInputs | undefined;
let pipeline: string | undefined;

export function sharedInputs(): SharedInputs {
  return (inputs ??= {
    converter: hashOfCode(["converter"], /^converter\/(explain|verify)\//),
    platform: hashOf(platformVersions()),
  });
}

/** A hash of all the code between a manifest entry and the files of its binding. */
export function pipelineHash(): string {
  return (pipeline ??= hashOf([
    sharedInputs(),
    dependencies,
    hashOfCode(
      ["common", "converter/verify", "crawler", "pipeline", "publish"],
      cannotChangeBindings,
    ),
  ]));
}

/** Hashes the modules in `folders` and all that they import, unless they match `except`. */
function hashOfCode(folders: string[], except: RegExp): string {
  const paths = new Set(folders.flatMap(codeFilesIn));
  const code: [path: string, text: string][] = [];
  // A set's loop also visits what is added during it.
  for (const path of paths) {
    // Text in a comment or a string may look like an import of a file that does not exist.
    if (except.test(path) || !existsSync(root + path)) continue;
    const text = readFileSync(root + path, "utf8").replaceAll("\r\n", "\n");
    code.push([path, text]);
    for (const [stem] of text.matchAll(relativeImport))
      paths.add(posix.join(posix.dirname(path), stem + extension));
  }
  return hashOf(sortBy(code, ([path]) => path));
}

function codeFilesIn(folder: string): string[] {
  return readdirSync(root + folder, { recursive: true, encoding: "utf8" })
    .filter((path) => codeFile.test(path))
    .map((path) => `${folder}/${path.replaceAll("\\", "/")}`);
}
