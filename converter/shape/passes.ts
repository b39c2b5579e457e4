// The rewrites that every tree gets once it is read. The manifest's overrides follow, in
// `overrides/apply-overrides.ts`, and `drop-rejected.ts` comes last.
import type { TsPackage } from "../model/ts-tree.js";
import { addMemberTraits } from "./add-member-traits.js";
import { dropCopiedKeys } from "./drop-copied-keys.js";
import { dropStaticsSynonyms } from "./drop-statics-synonyms.js";
import { joinStatics } from "./join-statics.js";
import type { ShapeContext, ShapePass } from "./pass.js";

const passes: ShapePass[] = [
  // These two are for instance members, so they run while the static ones are still apart.
  addMemberTraits,
  dropCopiedKeys,
  joinStatics,
  dropStaticsSynonyms,
];

export function shapePackage(source: TsPackage, context: ShapeContext): TsPackage {
  return passes.reduce((tree, pass) => pass(tree, context), source);
}
