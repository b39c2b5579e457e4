import ts from "typescript";
import { expect, test } from "vitest";
import { markValueNamespaces } from "../../../converter/read/program/mark-value-namespaces.js";

const bundle = `
  declare const star: string;
  declare function draw(): void;
  interface Shape { size: number }
  declare namespace icons { export { star as Star, Shape } }
  declare namespace tools { export { draw } }
  declare namespace shapes { export { Shape } }
  declare namespace nested { export { icons } }
  declare namespace written { const own: 1; export { star } }
  export { icons, tools, shapes, nested, written };`;

const parse = () => ts.createSourceFile("/bundle.d.ts", bundle, ts.ScriptTarget.Latest);

function namespacesOf(file) {
  const host = { ...ts.createCompilerHost({}), getSourceFile: () => file };
  const checker = ts.createProgram([file.fileName], { noLib: true }, host).getTypeChecker();
  return file.statements.filter(ts.isModuleDeclaration).map(({ name }) => {
    const symbol = checker.getSymbolAtLocation(name);
    const exported = checker.getExportsOfModule(symbol).map((each) => each.name);
    return [name.text, !!(symbol.flags & ts.SymbolFlags.Value), exported];
  });
}

test("only a namespace that lists a value of its file is marked", () => {
  const marked = markValueNamespaces(parse())
    .statements.filter(ts.isModuleDeclaration)
    .filter(({ body }) => ts.isEmptyStatement(body.statements[0]));
  expect(marked.map(({ name }) => name.text)).toEqual(["icons", "tools"]);
});

test("the checker sees the same namespaces with the marks as without", () => {
  const marked = namespacesOf(markValueNamespaces(parse()));
  expect(marked).toEqual(namespacesOf(parse()));
  expect(marked).toContainEqual(["icons", true, ["Star", "Shape"]]);
  expect(marked).toContainEqual(["shapes", false, ["Shape"]]);
});
