// The converter knows a declaration by its line and text. An editor needs its offsets.
import ts from "../../converter/read/typescript.cjs";
import { groupBy, uniqueBy } from "../../common/collections.js";
import { lossCatalogue } from "../../converter/model/losses.js";
import type { Listed } from "../../converter/print/list-mappings.js";
import { sourceOf } from "../../converter/read/names/source.js";
import type { TsSource } from "../../converter/model/ts-tree.js";
import type { Mark, DeclarationRange, Range } from "../protocol.js";

let parsed: ts.SourceFile | undefined;

export function parseInput(path: string, text: string): ts.SourceFile {
  if (parsed?.text !== text) parsed = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  return parsed;
}

/** Where each declaration is in `file`, and each loss at the declaration that has it. */
export function locate(
  listed: Listed[],
  file: ts.SourceFile,
): { declarations: DeclarationRange[]; losses: Mark[] } {
  const lineOf = (at: number): number => file.getLineAndCharacterOfPosition(at).line + 1;
  const byLine = groupBy(declarationsIn(file), (node) => lineOf(node.getStart()));
  const nodeOf = ({ origin, text }: TsSource): ts.Node | undefined => {
    const nodes = origin.file === file.fileName ? (byLine.get(origin.line) ?? []) : [];
    const alike = nodes.filter((node) => sourceOf(node, "").text === text);
    return alike.find((node) => origin.path.endsWith(pathOf(node))) ?? alike[0];
  };

  const declarations = new Map<ts.Node, DeclarationRange>();
  const losses: Mark[] = [];
  for (const { mapping, source, declaration } of listed) {
    const node = nodeOf(source);
    // A member that is copied to other types appears several times. Prefer the type that declares
    // it.
    if (node && (!declarations.has(node) || mapping.path === pathOf(node)))
      declarations.set(node, { symbol: mapping.path, ...rangeOf(node), name: nameOf(node) });
    const holder = node ?? (declaration && nodeOf(declaration.source));
    if (!holder) continue;
    const { from, to } = nameOf(holder);
    for (const kind of mapping.losses) {
      const about = { label: kind, message: lossCatalogue[kind], symbol: mapping.path };
      losses.push({ severity: "loss", from, to, ...about });
    }
  }
  return {
    declarations: [...declarations.values()].sort((a, b) => a.from - b.from),
    losses: uniqueBy(losses, ({ from, label }) => `${from} ${label}`).sort(
      (a, b) => a.from - b.from,
    ),
  };
}

function declarationsIn(file: ts.SourceFile): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    const isDeclaration =
      (ts.isStatement(node) && !ts.isVariableStatement(node)) ||
      ts.isVariableDeclaration(node) ||
      ts.isClassElement(node) ||
      ts.isTypeElement(node) ||
      ts.isEnumMember(node) ||
      ts.isFunctionLike(node) ||
      ts.isTypeLiteralNode(node);
    if (isDeclaration) found.push(node);
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(file, visit);
  return found;
}

/** Its name after those of the declarations around it: `Options.level`. */
function pathOf(node: ts.Node): string {
  const own = ts.getNameOfDeclaration(node as ts.Declaration)?.getText();
  return [ts.isSourceFile(node.parent) ? "" : pathOf(node.parent), own].filter(Boolean).join(".");
}

/** The range of a statement's only variable includes `export const`. */
function rangeOf(node: ts.Node): Range {
  const isAlone = ts.isVariableDeclaration(node) && node.parent.getChildAt(1).getChildCount() === 1;
  const whole = isAlone ? node.parent.parent : node;
  return { from: whole.getStart(), to: whole.end };
}

function nameOf(node: ts.Node): Range {
  const name = ts.getNameOfDeclaration(node as ts.Declaration);
  if (name) return { from: name.getStart(), to: name.end };
  const from = node.getStart();
  return { from, to: from + (/^\w+|^.*/.exec(node.getText())?.[0].length ?? 0) };
}
