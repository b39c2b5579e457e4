import { printListing } from "../api/listing.js";
import { printReadme } from "./binding-readme.js";
import { printRecord } from "./binding-record.js";
import { checkCandidate } from "./check-candidate.js";
import { printExamples } from "./examples-file.js";
import type { FolderFile, FolderOptions, TextFile } from "./folder.js";
import { projectFiles } from "./project-file.js";
import { blobId } from "../git/objects.js";
import { examplesFile, linksFile, listingFile, recordFile } from "./layout.js";
import type { Candidate } from "../model/request.js";

export type { FolderOptions, TextFile };
export { sharedBuildFiles } from "./shared-files.js";

export const firstVersion = "1.0.0";

/**
 * A binding's generated files, relative to its folder, which must be named after its ID. `base` is
 * any commit of the target repository, and shows whether that uses SHA-1 or SHA-256. Throws a
 * `BindingError` if a name or version cannot be written safely.
 */
export function bindingFolder(
  candidate: Candidate,
  {
    version = firstVersion,
    platform = false,
    extensions = false,
    changes,
  }: Partial<FolderOptions> = {},
  base: string | null = null,
): FolderFile[] {
  checkCandidate(candidate);
  const { binding, links, examples } = candidate;
  const options = { version, platform, extensions, changes };
  const withBlob = (file: TextFile): FolderFile => ({ ...file, blob: blobId(file.text, base) });
  const files = [
    ...projectFiles(candidate, options),
    ...binding.files.map(({ name, text }) => ({ path: name, text })),
    { path: listingFile, text: printListing(binding) },
    ...(links === undefined ? [] : [{ path: linksFile, text: links }]),
    ...(examples ? [{ path: examplesFile, text: printExamples(examples) }] : []),
    { path: "README.md", text: printReadme(candidate, options) },
  ].map(withBlob);
  return [...files, withBlob({ path: recordFile, text: printRecord(candidate, options, files) })];
}
