// What happens to the F# tree after translation, in order. Each pass is a file of the same name.
import { addBaseArguments } from "./classes/add-base-arguments.js";
import { avoidFableClashes } from "./classes/avoid-fable-clashes.js";
import { implementPromises } from "./classes/implement-promises.js";
import { markVirtual } from "./classes/mark-virtual.js";
import { dropUnreachable } from "./drop-unreachable.js";
import { addConstructorValues } from "./helpers/add-constructor-values.js";
import { addConversions } from "./helpers/add-conversions.js";
import { addFactories } from "./helpers/add-factories.js";
import { addInputTypes } from "./helpers/add-input-types.js";
import { addModuleValues } from "./helpers/add-module-values.js";
import { addUnionConversions } from "./helpers/add-union-conversions.js";
import { convertEmbeddedCopies } from "./helpers/convert-embedded-copies.js";
import { hideInheritedFactories } from "./helpers/hide-inherited-factories.js";
import { hideUnusedFactories } from "./helpers/hide-unused-factories.js";
import { markOneWayTypes } from "./helpers/mark-one-way-types.js";
import { mergeEqualUnions } from "./helpers/merge-equal-unions.js";
import { overrideHelpers } from "./helpers/override-helpers.js";
import { replaceCasesWithCasts } from "./helpers/replace-cases-with-casts.js";
import { addInterop } from "./interop/add-interop.js";
import { dropClashingArities } from "./names/drop-clashing-arities.js";
import { dropInstanceConstants } from "./names/drop-instance-constants.js";
import { nameMembers } from "./names/name-members.js";
import { nameTypes } from "./names/name-types.js";
import { yieldToValues } from "./names/yield-to-values.js";
import { addShortestCalls } from "./overloads/deduplicate/add-shortest-calls.js";
import { dropEqualHelpers } from "./overloads/deduplicate/drop-equal-helpers.js";
import { dropEqualSignatures } from "./overloads/deduplicate/drop-equal-signatures.js";
import { narrowUnions } from "./overloads/deduplicate/narrow-unions.js";
import { separateFullCalls } from "./overloads/deduplicate/separate-full-calls.js";
import { addChildrenOverloads } from "./overloads/generate/add-children-overloads.js";
import { addDefaultOverloads } from "./overloads/generate/add-default-overloads.js";
import { addFieldOverloads } from "./overloads/generate/add-field-overloads.js";
import { addImplementerOverloads } from "./overloads/generate/add-implementer-overloads.js";
import { addNamedOptions } from "./overloads/generate/add-named-options.js";
import { addUnionOverloads } from "./overloads/generate/add-union-overloads.js";
import { groupOverloads } from "./overloads/generate/group-overloads.js";
import { openCallbackResults } from "./overloads/generate/open-callback-results.js";
import { settleLambdaArguments } from "./overloads/generate/settle-lambda-arguments.js";
import { splitOptionalBeforeRest } from "./overloads/generate/split-optional-before-rest.js";
import { dropCopiedNamedOptions } from "./overloads/rank/drop-copied-named-options.js";
import { rankCatchAllsLower } from "./overloads/rank/rank-catch-alls-lower.js";
import { rankLaterFormsLower } from "./overloads/rank/rank-later-forms-lower.js";
import { rankShortCallsLower } from "./overloads/rank/rank-short-calls-lower.js";
import { rankUnionsLower } from "./overloads/rank/rank-unions-lower.js";
import { addInputOverloads } from "./overloads/repeat/add-input-overloads.js";
import { addNeverOverloads } from "./overloads/repeat/add-never-overloads.js";
import { addShorterLambdas } from "./overloads/repeat/add-shorter-lambdas.js";
import { openInputs } from "./overloads/repeat/open-inputs.js";
import { settleTypeParameters } from "./overloads/repeat/settle-type-parameters.js";
import type { Pass } from "./pass.js";

export const passes: Pass[] = [
  mergeEqualUnions,

  // Helpers: the members that TypeScript does not declare.
  replaceCasesWithCasts,
  addUnionConversions,
  addFactories,
  addConversions,
  implementPromises,
  convertEmbeddedCopies,
  addConstructorValues,
  addModuleValues,
  markOneWayTypes,
  hideUnusedFactories,

  // Overloads: generate every form that a caller may want.
  splitOptionalBeforeRest,
  groupOverloads,
  addNamedOptions,
  addChildrenOverloads,
  addInputTypes,
  addFieldOverloads,
  addImplementerOverloads,
  addDefaultOverloads,
  addUnionOverloads,
  settleLambdaArguments,
  openCallbackResults,

  // Overloads: deduplicate, so that F# accepts them and no call fits two equally well.
  narrowUnions,
  dropEqualSignatures,
  separateFullCalls,
  addShortestCalls,
  dropEqualSignatures,
  dropEqualHelpers,

  // Overloads: rank those that still overlap.
  rankCatchAllsLower,
  rankShortCallsLower,
  dropCopiedNamedOptions,
  rankUnionsLower,
  rankLaterFormsLower,

  // Overloads: repeat some in a wider or a narrower form, which keeps their rank.
  openInputs,
  settleTypeParameters,
  addShorterLambdas,
  addNeverOverloads,
  addInputOverloads,

  // The names of members, then all that depends on them.
  dropInstanceConstants,
  nameMembers,
  hideInheritedFactories,
  markVirtual,
  addBaseArguments,
  addInterop,
  avoidFableClashes,

  // The names of types, which only the types that remain compete for.
  dropClashingArities,
  dropUnreachable,
  yieldToValues,
  nameTypes,
  overrideHelpers,
];
