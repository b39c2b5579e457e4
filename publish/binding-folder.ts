import { printListing } from "./files/api-listing.js";
import { printReadme } from "./files/binding-readme.js";
import { printRecord } from "./files/binding-record.js";
import { checkCandidate } from "./files/check-candidate.js";
import type { FolderOptions, TextFile } from "./files/folder.js";
import { printProject } from "./files/project-file.js";
import { linksFile, listingFile, recordFile } from "./layout.js";
import type { Candidate } from "./request.js";

export type { FolderOptions, TextFile };
export { sharedBuildFiles } from "./files/shared-files.js";

export const firstVersion = "1.0.0";

/**
 * A binding's generated files, relative to its folder, which must be named after its ID.
 * Throws a `BindingError` when a name or version could not be written safely.
 */
export function bindingFolder(
  candidate: Candidate,
  { version = firstVersion, platform = false, extensions = false }: Partial<FolderOptions> = {},
): TextFile[] {
  checkCandidate(candidate);
  const { binding, links } = candidate;
  const options = { version, platform, extensions };
  const files = [
    { path: `${binding.id}.fsproj`, text: printProject(candidate, options) },
    ...binding.files.map(({ name, text }) => ({ path: name, text })),
    { path: listingFile, text: printListing(binding) },
    ...(links === undefined ? [] : [{ path: linksFile, text: links }]),
    { path: "README.md", text: printReadme(candidate, options) },
  ];
  return [...files, { path: recordFile, text: printRecord(candidate, options, files) }];
}
