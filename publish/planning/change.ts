import type { BindingRecord } from "../files/binding-record.js";
import type { BlobChange } from "../git/read-branches.js";
import type { FileEdit } from "../plan.js";
import type { Update } from "../report/subject.js";
import type { Candidate } from "../request.js";

/** How one binding differs from the default branch, as far as it takes to plan its branch. */
export interface Outline extends Candidate {
  id: string;
  /** The binding's own version after the change. */
  version: string;
  /** The names of its generated files, as in its record. */
  files: string[];
  /** Absent for a new binding. */
  update?: Pick<Update, "counts">;
  edits: BlobChange[];
  /** For a commit or a report. It may have to read the binding's files. */
  whole: () => Promise<Change>;
}

export interface Change extends Outline {
  update?: Update & { previous: BindingRecord };
  edits: (FileEdit & BlobChange)[];
}
