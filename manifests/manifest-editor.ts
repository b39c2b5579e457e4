import { isUtf8 } from "node:buffer";
import { existsSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { addEntry } from "./add-entry.js";
import { decodeText, detectEncoding } from "../common/decode-text.js";
import { manifestFiles, readBytes } from "./load-manifest.js";
import type { Manifest } from "./manifest.js";
import { mergeManifests } from "./merge-manifests.js";
import { parseManifest } from "./parse-manifest.js";
import { replaceFile } from "../common/replace-file.js";

export interface ManifestEditor {
  /** The file that gets new entries. */
  file: string;
  manifest: Manifest;
  /** Throws a `ManifestError`, and writes nothing, if the entry would make the manifest invalid. */
  add(spec: string): Promise<void>;
}

const defaultFile = "packages.yaml";

/** Opens a manifest for adding to. One that does not exist is created by the first entry. */
export async function editManifest(path: string): Promise<ManifestEditor> {
  const files = existsSync(path) ? await manifestFiles(path) : [];
  const newFile = /\.ya?ml$/i.test(path) ? path : join(path, defaultFile);
  const file = files.find((other) => basename(other) === defaultFile) ?? files[0] ?? newFile;
  const contents = new Map<string, Buffer>();
  for (const other of files) contents.set(other, await readBytes(other));
  const merge = (all: Map<string, Buffer>): Manifest =>
    mergeManifests([...all].map(([name, bytes]) => parseManifest(name, decodeText(bytes))));

  // An empty file is an error elsewhere, but here it is a manifest about to be started.
  const current = contents.get(file);
  const isBlank = !current || /^\s*$/.test(decodeText(current).replace(/^\s*#.*$/gm, ""));
  const editor: ManifestEditor = {
    file,
    manifest: merge(new Map([...contents].filter(([name]) => name !== file || !isBlank))),
    async add(spec) {
      const bytes = editBytes(contents.get(file) ?? Buffer.alloc(0), (text) =>
        addEntry(text, spec),
      );
      editor.manifest = merge(new Map(contents).set(file, bytes));
      await mkdir(dirname(file), { recursive: true });
      replaceFile(file, bytes);
      contents.set(file, bytes);
    },
  };
  return editor;
}

// Keeps the file's encoding and byte-order mark. A legacy code page is read and written as Latin-1,
// which leaves every byte as it was.
function editBytes(bytes: Buffer, edit: (text: string) => string): Buffer {
  const detected = detectEncoding(bytes);
  const order = (buffer: Buffer): Buffer =>
    detected === "utf-16be" ? Buffer.from(buffer).swap16() : buffer;
  const encoding = detected !== "utf-8" ? "utf16le" : isUtf8(bytes) ? "utf8" : "latin1";
  const text = order(bytes).toString(encoding);
  const mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
  return order(Buffer.from(mark + edit(text.slice(mark.length)), encoding));
}
