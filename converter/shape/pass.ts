import type { Note } from "../model/rules.js";
import type { TsPackage } from "../model/ts-tree.js";

/** A rewrite of the TypeScript tree. It leaves its input as it is. */
export type ShapePass = (source: TsPackage, context: ShapeContext) => TsPackage;

export interface ShapeContext {
  /** Whether another binding declares the type with this ID. */
  isLinked: (id: string) => boolean;
  /** Receives the rules that fire, when `explain` wants them. */
  notes?: Note[];
}
