// Writes `.bindery/`. The assemblies are copies, so that the app still builds when the cache is pruned.
import { constants, existsSync, readFileSync } from "node:fs";
import { copyFile, readdir, rm } from "node:fs/promises";
import { basename, join } from "node:path";
import { replaceFileWith } from "../../common/replace-file.js";
import type { Assembly } from "../../converter/verify/compiler.js";
import { printListing } from "../../publish/api/listing.js";
import { listingFile } from "../../publish/files/layout.js";
import type { Candidate } from "../../publish/publish.js";
import { writeText, writeUnlessPresent } from "../write-files.js";
import type { InstalledBinding } from "./installed.js";
import { installFolder, librariesFolder, propsFile } from "./layout.js";
import { printProps } from "./print-props.js";

export function folderOf(app: string, { folder }: Pick<InstalledBinding, "folder">): string {
  return join(app, installFolder, librariesFolder, folder);
}

export function filesOf(app: string, binding: InstalledBinding): string[] {
  const { id } = binding.candidate.binding;
  const names = [`${id}.dll`, `${id}.xml`, listingFile, ...binding.sources];
  return names.map((name) => join(folderOf(app, binding), name));
}

export function hideFromGit(app: string): Promise<void> {
  return writeUnlessPresent(join(app, installFolder, ".gitignore"), "*\n");
}

/** Nothing refers to the new folder yet. */
export async function writeBinding(
  app: string,
  candidate: Candidate,
  { path, docs, needsSourcePackage }: Assembly,
): Promise<InstalledBinding> {
  const { binding, fingerprint } = candidate;
  const folder = `${binding.id}-${fingerprint.slice(0, 10)}`;
  const target = (name: string): string => join(folderOf(app, { folder }), name);
  for (const file of [path, docs]) {
    await replaceFileWith(target(basename(file)), (temporary) =>
      copyFile(file, temporary, constants.COPYFILE_FICLONE),
    );
  }
  for (const { name, text } of binding.files) await writeText(target(name), text);
  await writeText(target(listingFile), printListing(binding));
  return {
    candidate: { ...candidate, binding: { ...binding, files: [], mappings: [] }, links: undefined },
    folder,
    sources: binding.files.map(({ name }) => name),
    isSourceForFable: needsSourcePackage,
  };
}

/** Makes the app build with these bindings, in one step. False if it did already. */
export async function switchTo(app: string, bindings: InstalledBinding[]): Promise<boolean> {
  const [path, text] = [join(app, propsFile), printProps(bindings)];
  if (existsSync(path) && readFileSync(path, "utf8") === text) return false;
  await writeText(path, text);
  return true;
}

/** On Windows an editor may hold an old assembly open. A later install removes it. */
export async function removeOthers(app: string, kept: InstalledBinding[]): Promise<void> {
  const names = await readdir(join(app, installFolder, librariesFolder)).catch(() => []);
  for (const folder of names.filter((name) => !kept.some((each) => each.folder === name)))
    await rm(folderOf(app, { folder }), { recursive: true, force: true }).catch(() => undefined);
}
