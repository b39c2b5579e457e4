// A README assigns to names that it never declares, and declares one name again for each variant
// that it shows. This makes each a declaration of its own.
//
//   x = big(1)                        ->   let x = big(1)
//   const a = f(1); const a = f(2)    ->   const a = f(1); const a2 = f(2)
import ts from "../../read/typescript.cjs";
import { declaredNames, descendants, namesDeclaredBy, usedNames } from "../syntax.js";

export interface Edit {
  start: number;
  end: number;
  text: string;
}

export function applyEdits(text: string, edits: Edit[]): string {
  return edits
    .toSorted((left, right) => left.start - right.start)
    .reduceRight(
      (edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end),
      text,
    );
}

export function declareAssigned(file: ts.SourceFile): string {
  const declared = new Set(declaredNames(descendants(file)));
  const edits = file.statements.flatMap((statement): Edit | [] => {
    const node = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    if (!node || !ts.isBinaryExpression(node) || node.operatorToken.getText() !== "=") return [];
    if (!ts.isIdentifier(node.left) || declared.size === declared.add(node.left.text).size)
      return [];
    return { start: node.getStart(), end: node.getStart(), text: "let " };
  });
  return applyEdits(file.text, edits);
}

export function renameRedeclared(file: ts.SourceFile): string {
  const counts = new Map<string, number>();
  const edits: Edit[] = [];
  function rename(node: ts.Identifier): void {
    const count = counts.get(node.text) ?? 1;
    const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.text}: ` : "";
    if (count > 1)
      edits.push({ start: node.getStart(), end: node.end, text: `${key}${node.text}${count}` });
  }
  for (const statement of file.statements) {
    const inner = new Set(declaredNames(descendants(statement)));
    const own = namesDeclaredBy(statement);
    usedNames(statement)
      .filter(({ text }) => own.includes(text) || !inner.has(text))
      .forEach(rename);
    if (!ts.isVariableStatement(statement)) continue;
    for (const { name } of statement.declarationList.declarations) {
      if (!ts.isIdentifier(name)) continue;
      counts.set(name.text, (counts.get(name.text) ?? 0) + 1);
      rename(name);
    }
  }
  return applyEdits(file.text, edits);
}
