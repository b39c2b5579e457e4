// What the passes of this folder share.
import type { EntryPoint } from "../../../common/typings.js";
import type { IdleMap } from "../../model/binding.js";
import type { LinkedType } from "../../model/link-table.js";
import type {
  ExternalType,
  ImportOverride,
  Omission,
  OverridesForDependents,
  Unmatched,
} from "../../model/overrides.js";
import type { Note } from "../../model/rules.js";
import type { TsDeclaration, TsPackage } from "../../model/ts-tree.js";
import type { Symbols } from "./find-symbols.js";

/** One kind of override, applied to the whole tree. */
export type OverridePass = (source: TsPackage, plan: OverridePlan, state: Overriding) => TsPackage;

/** The manifest's overrides, with each path looked up in the tree. */
export interface OverridePlan {
  /** Renames and exclusions. */
  changes: Match[];
  opaque: TsDeclaration[];
  excluded: TsDeclaration[];
  imports: Record<string, ImportOverride>;
  entries: EntryPoint[];
  maps: MatchedMaps;
}

/** What a path of the manifest names. */
export interface Match extends Symbols {
  /** The path, as the manifest has it. */
  text: string;
  /** The new name. Absent for an exclusion. */
  renamed?: string;
}

export interface MatchedMaps {
  /** By the ID of the TypeScript type. */
  targets: Map<string, ExternalType>;
  /** By the path of a property, parameter or result. */
  positions: Map<string, ExternalType>;
  /** The entries for all packages that match nothing in this one. */
  idle: IdleMap[];
}

/** What overriding one package collects besides the new tree. */
export interface Overriding {
  linked: ReadonlyMap<string, LinkedType>;
  /** Starts as the overrides of the dependencies, and gains this package's. */
  forDependents: OverridesForDependents;
  omissions: Omission[];
  unmatched: Unmatched[];
  problems: string[];
  /** Receives the rules that fire, when `explain` wants them. */
  notes?: Note[];
}

/** Records that `exclude` or `opaque` left something out, for the measures and for `explain`. */
export function omit({ omissions, notes }: Overriding, omission: Omission): void {
  omissions.push(omission);
  notes?.push({ path: omission.source.origin.path, rule: "excluded" });
}
