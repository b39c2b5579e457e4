// Records the rules that reading applies, for `explain`. The finished tree does not show them.
import ts from "./typescript.cjs";
import type { RuleName } from "../model/rules.js";
import { isDeferred } from "./checker/type-facts.js";
import { normalText } from "./names/source.js";
import type { Scope } from "./reader.js";

export function note({ reader, position }: Scope, rule: RuleName, detail?: () => string): void {
  reader.notes?.push({ path: position.origin.path, rule, detail: detail?.() });
}

export function typeText({ reader }: Scope, type: ts.Type): string {
  return reader.checker.typeToString(type).replace(/import\("[^"]*"\)\.?/g, "");
}

/**
 * Notes that the checker computed the written type. `isAlias`: it is an alias such as `Partial<A>`.
 */
export function noteEvaluation(
  scope: Scope,
  type: ts.Type,
  node: ts.TypeNode,
  isAlias: boolean,
): void {
  const isComputed =
    isAlias ||
    ts.isTypeQueryNode(node) ||
    ts.isTypeOperatorNode(node) ||
    ts.isIndexedAccessTypeNode(node) ||
    ts.isConditionalTypeNode(node) ||
    ts.isMappedTypeNode(node);
  if (isComputed && !isDeferred(scope.reader.checker, type))
    note(scope, "evaluated", () => normalText(node));
}
