// From a member's declared signatures to all the overloads that F# callers get, pass by pass.
import { groupBy } from "../../common/collections.js";
import { limits } from "../model/limits.js";
import type { TsObject } from "../model/ts-tree.js";
import { importing } from "./emit.js";
import type { Lowering } from "./lowering.js";
import { withNamedOptions } from "./named-options.js";
import { withOpenResults } from "./open-results.js";
import {
  withoutServedCases,
  yieldToNarrowerOverloads,
  yieldToPlainOverloads,
} from "./rank-overloads.js";
import { settleOverloads, signatureKey } from "./settle-overloads.js";
import type { FsMember } from "../model/fs-tree.js";
import { selfType } from "../model/fs-types.js";
import { unionOverloads } from "./union-overloads.js";

export function overloadsOf(
  lowering: Lowering,
  owner: TsObject,
  methods: FsMember[],
  withVariants: boolean,
): FsMember[] {
  const byName = groupBy(
    methods.map((method) => withOwnImport(owner, method)),
    ({ name }) => name,
  );
  const all = [...byName.values()].flatMap((siblings) =>
    multiply(lowering, owner, siblings, withVariants),
  );
  // A copy leaves named options to its base, but needs the short calls that they give rise to there.
  const settled = yieldToNarrowerOverloads(lowering, settleOverloads(lowering, all)).filter(
    ({ role, from }) => role !== "named" || !from?.inherited,
  );
  // Where there is a form for explicit type arguments, the plain one must stay without any.
  const explicit = new Set(
    settled
      .filter(({ role }) => role === "explicit")
      .map((each) => signatureKey(lowering, { ...each, role: "declared" })),
  );
  return settled.map((method) =>
    explicit.size > 0 && explicit.has(signatureKey(lowering, method))
      ? method
      : yieldToPlainOverloads(lowering, method),
  );
}

function multiply(
  lowering: Lowering,
  owner: TsObject,
  siblings: FsMember[],
  withVariants: boolean,
): FsMember[] {
  const share = Math.floor(limits.methodOverloads / siblings.length);
  const limit = withVariants ? Math.min(limits.unionOverloads, share) : 0;
  const { declared, named } = withNamedOptions(lowering, siblings, (each) =>
    each.kind === "constructor" ? selfType(owner) : each.result,
  );
  const all = [...declared.flatMap((each) => unionOverloads(lowering, each, limit)), ...named];
  // A generic method could not be overridden.
  const slot = owner.overridable && siblings.length === 1 ? all[0] : undefined;
  const open = all.map((each) =>
    all.length > 1 && each !== slot ? withOpenResults(lowering, each) : each,
  );
  return withoutServedCases(lowering, open);
}

/** The class's own import is Node's, so where bundlers differ each constructor finds the class itself. */
function withOwnImport({ access, form }: TsObject, method: FsMember): FsMember {
  if (method.kind !== "constructor" || !access?.unwrapDefault || form !== "class") return method;
  return { ...method, attributes: importing(access, (value) => `new ${value}($1...)`) };
}
