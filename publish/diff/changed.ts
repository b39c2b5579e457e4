import type { Pair } from "./pair-mappings.js";
import type { Rule } from "./rules.js";

export interface Changed extends Pair {
  rule: Rule;
}

export interface Trigger {
  source: Changed;
  /** What the follower makes of the leader's change: a new field breaks a factory that requires it. */
  rule?: Rule;
}
