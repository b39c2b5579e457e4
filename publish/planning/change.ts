import type { ApiDiff } from "../diff/diff-mappings.js";
import type { BindingRecord } from "../files/binding-record.js";
import type { BlobChange } from "../git/read-branches.js";
import type { ChangeCounts, FileEdit } from "../plan.js";
import type { Candidate } from "../request.js";

/** How one binding differs from the default branch. */
export interface Change extends Candidate {
  id: string;
  /** The binding's own version after the change. */
  version: string;
  /** Absent for a new binding. */
  update?: Update;
  edits: (FileEdit & BlobChange)[];
}

export interface Update {
  previous: BindingRecord;
  diff: ApiDiff;
  counts: ChangeCounts;
}
