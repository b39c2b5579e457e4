import type { BindingRecord } from "../files/binding-record.js";
import type { BlobChange } from "../git/read-branches.js";
import type { FileEdit } from "../plan.js";
import type { Update } from "../report/subject.js";
import type { Candidate } from "../request.js";

/** How one binding differs from the default branch. */
export interface Change extends Candidate {
  id: string;
  /** The binding's own version after the change. */
  version: string;
  /** Absent for a new binding. */
  update?: Update & { previous: BindingRecord };
  edits: (FileEdit & BlobChange)[];
}
