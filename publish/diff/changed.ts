import type { Pair } from "./pair-mappings.js";
import type { Rule } from "./rules.js";

export interface Changed extends Pair {
  rule: Rule;
}

/** The change that caused another: a removed type is the trigger for the removal of its members. */
export interface Trigger {
  source: Changed;
  /**
   * A more severe rule for `source`: an `added` field is `required-field` if `Create` requires it.
   */
  rule?: Rule;
}
