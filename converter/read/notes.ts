// What reading decides leaves no trace in its tree, so `explain` is told as it happens.
import ts from "./typescript.cjs";
import type { RuleName } from "../model/rules.js";
import type { Scope } from "./reader.js";
import { isDeferred } from "./checker/type-facts.js";
import { normalText } from "./names/source.js";

export function note({ reader, position }: Scope, rule: RuleName, detail?: () => string): void {
  reader.notes?.push({ path: position.origin.path, rule, detail: detail?.() });
}

export function typeText({ reader }: Scope, type: ts.Type): string {
  return reader.checker.typeToString(type).replace(/import\("[^"]*"\)\.?/g, "");
}

/** `isApplied` is true for an alias that is a function of types, such as `Partial`. */
export function noteEvaluation(
  scope: Scope,
  type: ts.Type,
  node: ts.TypeNode,
  isApplied: boolean,
): void {
  const isComputed =
    isApplied ||
    ts.isTypeQueryNode(node) ||
    ts.isTypeOperatorNode(node) ||
    ts.isIndexedAccessTypeNode(node) ||
    ts.isConditionalTypeNode(node) ||
    ts.isMappedTypeNode(node);
  if (isComputed && !isDeferred(scope.reader.checker, type))
    note(scope, "evaluated", () => normalText(node));
}
