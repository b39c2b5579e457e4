import type { BindingRecord } from "../files/binding-record.js";
import type { BlobChange } from "../git/read-branches.js";
import type { FileEdit } from "../model/plan.js";
import type { Update } from "../report/reported-binding.js";
import type { Candidate } from "../model/request.js";

/**
 * How one binding differs from the default branch: enough to plan its branch, without file texts.
 */
export interface ChangeSummary extends Candidate {
  id: string;
  /** The binding's own version after the change. */
  version: string;
  /** The names of its generated files, as in its record. */
  files: string[];
  /** Absent for a new binding. */
  update?: Pick<Update, "counts"> & { previous: BindingRecord };
  edits: BlobChange[];
  /** Gives the full change, for a commit or a report. It may have to read the binding's files. */
  load: () => Promise<Change>;
}

export interface Change extends ChangeSummary {
  update?: Update & { previous: BindingRecord };
  edits: (FileEdit & BlobChange)[];
}
