import type { Binding } from "../../converter/model/binding.js";
import type { LostExample } from "../../converter/model/examples.js";
import type { ApiDiff } from "../diff/diff.js";
import type { ListedMapping } from "../api/listing.js";
import type { BindingRecord } from "../files/binding-record.js";
import type { NpmFacts } from "../model/request.js";

/** A binding that a report is about. */
export interface ReportedBinding {
  id: string;
  /** The binding's own version. Absent in a comparison of two packages. */
  version?: string;
  npm: NpmFacts;
  binding: Pick<Binding, "measures" | "warnings" | "overrides"> & { mappings: ListedMapping[] };
  /** Null when none was run, and absent when that is not known. */
  compiler?: string | null;
  lostExamples?: LostExample[];
  /** The crawler's and the compiler's. The converter's are in `binding`. */
  warnings?: string[];
  /** Absent for a new binding. */
  update?: Update;
}

export interface Update extends ApiDiff {
  previous: Pick<BindingRecord, "npm" | "measures"> & { version?: string };
  /** The files of its package that differ. */
  files: string[];
  /** The bindings that it references whose major version has changed. */
  newMajors: string[];
}
